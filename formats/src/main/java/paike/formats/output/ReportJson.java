package paike.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.JsonWriter;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paike.core.check.Check;
import paike.core.check.Checks;
import paike.core.check.Violation;
import paike.core.report.PaperFigures;
import paike.core.report.Report;
import paike.core.score.Score;
import paike.core.solve.SearchFacts;
import paike.formats.value.Numbers;

/** Writes {@code report.json}. Programs read it, so a field keeps its name and meaning. */
public final class ReportJson {
    public static final String NAME = "report.json";

    private final JsonBuilderFactory json = Json.createBuilderFactory(Map.of());
    private final Locale locale;

    private ReportJson(Locale locale) {
        this.locale = locale;
    }

    /** The search is null for a timetable that no search made. Only the violations' messages depend on the locale. */
    public static JsonObject of(Report report, @Nullable SearchFacts search, Locale locale) {
        return new ReportJson(locale).report(report, search);
    }

    public static void write(Report report, @Nullable SearchFacts search, Locale locale, OutputStream out)
            throws IOException {
        StringWriter text = new StringWriter();
        try (JsonWriter writer = Json.createWriterFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createWriter(text)) {
            writer.write(of(report, search, locale));
        }
        out.write((text.toString().strip() + "\n").getBytes(UTF_8));
    }

    private JsonObject report(Report report, @Nullable SearchFacts search) {
        PaperFigures paper = report.paper();
        return json.createObjectBuilder()
                .add("periods_needed", report.periodsNeeded())
                .add("periods_unplaced", report.periodsUnplaced())
                .add("periods_unplaceable", report.periodsUnplaceable())
                .add("checks", checks(report.checks()))
                .add("objective", objective(report.score()))
                .add("paper", paper == null ? JsonValue.NULL : numbers(paper.byName()))
                .add("everyday", numbers(report.everyday().byName()))
                .add("search", search == null ? JsonValue.NULL : search(search))
                .build();
    }

    private JsonObjectBuilder checks(Checks checks) {
        JsonObjectBuilder all = json.createObjectBuilder();
        for (Check check : Check.values()) {
            JsonArrayBuilder violations = json.createArrayBuilder();
            for (Violation violation : checks.of(check)) {
                violations.add(json.createObjectBuilder()
                        .add("subject", violation.subject())
                        .add("message", violation.message().in(locale)));
            }
            all.add(
                    check.id(),
                    json.createObjectBuilder()
                            .add("passed", checks.passes(check))
                            .add("violations", violations));
        }
        return all;
    }

    private JsonObjectBuilder objective(Score score) {
        return json.createObjectBuilder()
                .add("name", score.objective().id())
                .add("value", decimal(score.value()))
                .add("criteria", numbers(score.criteria()));
    }

    private JsonObject search(SearchFacts search) {
        return json.createObjectBuilder()
                .add("algorithm", search.algorithm().id())
                .add("seed", search.seed())
                .add("threads", search.threads())
                .add("moves", search.moves())
                .add("seconds", decimal(Math.round(search.seconds() * 1000) / 1000.0))
                .build();
    }

    private JsonObject numbers(Map<String, ? extends Number> numbers) {
        JsonObjectBuilder object = json.createObjectBuilder();
        numbers.forEach((name, number) -> object.add(name, decimal(number.doubleValue())));
        return object.build();
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(Numbers.spell(value));
    }
}
