package paike.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.jsoup.nodes.Entities;
import paike.core.experiment.ExperimentResult;
import paike.core.experiment.Spread;
import paike.core.text.Message;

/**
 * The paper's Figure 11: each method's best fitness by generation, as a line for the mean over the seeds in a band from
 * the worst seed to the best. It is SVG, whose words the viewer draws, so writing it needs no font and no display.
 */
final class ConvergenceChart {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 500;
    private static final int LEFT = 84;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 60;
    private static final int BOTTOM = HEIGHT - 108;
    private static final String FONTS = "'Noto Sans SC','Microsoft YaHei','PingFang SC',sans-serif";

    // For each method. They differ in their dashes too, for print and for the colour-blind.
    private static final List<String> COLOURS = List.of("#666666", "#0072b2", "#009e73", "#d55e00");
    private static final List<String> DASHES = List.of("2 3", "9 3 2 3", "7 4", "none");

    private final StringBuilder svg = new StringBuilder();
    private final Locale locale;
    private final int seeds;
    private final List<List<Spread>> lines;
    private final Axis generations;
    private final Axis fitness;

    ConvergenceChart(ExperimentResult result, Locale locale) {
        this.locale = locale;
        seeds = result.repetitions().size();
        lines = ExperimentResult.METHODS.stream().map(result::convergence).toList();
        List<Spread> points = lines.stream().flatMap(List::stream).toList();
        generations = Axis.spanning(0, lines.get(0).size() - 1, 1);
        fitness = Axis.spanning(
                        points.stream().mapToDouble(Spread::least).min().orElseThrow(),
                        points.stream().mapToDouble(Spread::most).max().orElseThrow(),
                        0.1)
                .rounded();
    }

    void write(OutputStream out) throws IOException {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img'"
                        + " font-family=\"%s\" font-size='13' fill='#222'>",
                WIDTH, HEIGHT, FONTS);
        add("<title>%s</title>", words("experiment.chart.title"));
        add("<rect width='%d' height='%d' fill='#fff'/>", WIDTH, HEIGHT);
        add("<text x='%d' y='24' font-size='16' font-weight='bold'>%s</text>", LEFT, words("experiment.chart.title"));
        add("<text x='%d' y='44' fill='#555'>%s</text>", LEFT, words("experiment.chart.seeds", seeds));
        axes();
        for (int method = 0; method < lines.size(); method++) {
            band(method);
        }
        for (int method = 0; method < lines.size(); method++) {
            add("<polyline points='%s' %s/>", points(lines.get(method), Spread::mean, false), stroke(method));
            legend(method);
        }
        add("</svg>");
        out.write(svg.toString().getBytes(UTF_8));
    }

    private void axes() {
        for (BigDecimal tick : fitness.ticks()) {
            double y = y(tick.doubleValue());
            add("<path d='M%d %.1fH%d' stroke='#e2e2e2'/>", LEFT, y, RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 8, y + 4, tick.toPlainString());
        }
        for (BigDecimal tick : generations.ticks()) {
            double x = x(tick.doubleValue());
            add("<path d='M%.1f %dv5' stroke='#555'/>", x, BOTTOM);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, BOTTOM + 20, tick.toPlainString());
        }
        add("<path d='M%d %dV%dH%d' fill='none' stroke='#555'/>", LEFT, TOP, BOTTOM, RIGHT);
        add(
                "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
                (LEFT + RIGHT) / 2, BOTTOM + 42, words("experiment.chart.generation"));
        add(
                "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>%s</text>",
                (TOP + BOTTOM) / 2, words("experiment.chart.fitness"));
    }

    private void band(int method) {
        add(
                "<polygon points='%s %s' fill='%s' fill-opacity='0.13'/>",
                points(lines.get(method), Spread::most, false),
                points(lines.get(method), Spread::least, true),
                COLOURS.get(method));
    }

    private void legend(int method) {
        int x = LEFT + method / 2 * (RIGHT - LEFT) / 2;
        int y = BOTTOM + 68 + method % 2 * 22;
        add("<path d='M%d %dh36' %s/>", x, y, stroke(method));
        Message title = ExperimentResult.METHODS.get(method).title();
        String id = ExperimentResult.METHODS.get(method).id();
        add("<text x='%d' y='%d'>%s</text>", x + 44, y + 4, words("experiment.chart.method", id, title));
    }

    private static String stroke(int method) {
        return "fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'"
                .formatted(COLOURS.get(method), DASHES.get(method));
    }

    private String points(List<Spread> line, ToDoubleFunction<Spread> value, boolean backwards) {
        StringJoiner points = new StringJoiner(" ");
        for (int i = 0; i < line.size(); i++) {
            int generation = backwards ? line.size() - 1 - i : i;
            points.add(String.format(
                    Locale.ROOT, "%.1f,%.1f", x(generation), y(value.applyAsDouble(line.get(generation)))));
        }
        return points.toString();
    }

    private double x(double generation) {
        return LEFT + generations.share(generation) * (RIGHT - LEFT);
    }

    private double y(double value) {
        return BOTTOM - fitness.share(value) * (BOTTOM - TOP);
    }

    private String words(String key, Object... values) {
        return Entities.escape(Message.of(key, values).in(locale));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}
