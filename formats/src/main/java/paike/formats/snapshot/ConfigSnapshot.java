package paike.formats.snapshot;

import static paike.formats.snapshot.Documents.JSON;
import static paike.formats.snapshot.Documents.array;
import static paike.formats.snapshot.Documents.list;
import static paike.formats.snapshot.Documents.numbers;
import static paike.formats.snapshot.Documents.numbersOf;
import static paike.formats.snapshot.Documents.object;
import static paike.formats.snapshot.Documents.optional;
import static paike.formats.snapshot.Documents.optionalDateOf;
import static paike.formats.snapshot.Documents.optionalIntOf;
import static paike.formats.snapshot.Documents.stringsOf;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.stream.Collectors;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.Grid;
import paike.core.model.TermCalendar;

/** The settings within a {@link TermSnapshot}. */
final class ConfigSnapshot {

    private ConfigSnapshot() {}

    static JsonObject json(Config config) {
        TermCalendar calendar = config.calendar();
        JsonObjectBuilder makeUpDays = object();
        calendar.makeUpDays().forEach((day, replaced) -> makeUpDays.add(day.toString(), replaced.toString()));
        return object().add("days", config.grid().days())
                .add("slots", config.grid().spec())
                .add("weeks", optional(config.weeks()))
                .add("slotWeights", array(config.slotWeights(), JSON::createValue))
                .add("criterionWeights", numbers(config.criterionWeights()))
                .add("firstMonday", optional(calendar.firstMonday()))
                .add("zone", calendar.zone().getId())
                .add("bellTimes", array(calendar.bellTimes(), ConfigSnapshot::bellTimesJson))
                .add("holidays", array(calendar.holidays(), day -> JSON.createValue(day.toString())))
                .add("makeUpDays", makeUpDays)
                .build();
    }

    static Config config(JsonObject json) {
        JsonObject makeUpDays = json.getJsonObject("makeUpDays");
        TermCalendar calendar = new TermCalendar(
                optionalDateOf(json, "firstMonday"),
                ZoneId.of(json.getString("zone")),
                list(json, "bellTimes", ConfigSnapshot::bellTimes),
                stringsOf(json, "holidays").stream().map(LocalDate::parse).collect(Collectors.toSet()),
                makeUpDays.keySet().stream()
                        .collect(
                                Collectors.toMap(LocalDate::parse, day -> LocalDate.parse(makeUpDays.getString(day)))));
        return new Config(
                Grid.parse(json.getInt("days"), json.getString("slots")),
                optionalIntOf(json, "weeks"),
                json.getJsonArray("slotWeights").getValuesAs(JsonNumber::doubleValue),
                calendar,
                numbersOf(json, "criterionWeights"));
    }

    private static JsonValue bellTimesJson(BellTimes times) {
        return object().add("from", optional(times.from()))
                .add("periods", array(times.periods(), ConfigSnapshot::bellJson))
                .build();
    }

    private static BellTimes bellTimes(JsonObject json) {
        return new BellTimes(optionalDateOf(json, "from"), list(json, "periods", ConfigSnapshot::bell));
    }

    private static JsonValue bellJson(BellTimes.Bell bell) {
        return object().add("start", bell.start().toString())
                .add("end", bell.end().toString())
                .build();
    }

    private static BellTimes.Bell bell(JsonObject json) {
        return new BellTimes.Bell(LocalTime.parse(json.getString("start")), LocalTime.parse(json.getString("end")));
    }
}
