package paike.core.experiment;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import paike.core.model.Placement;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.report.PaperFigures;

/** Measures the indicators as §4.3 defines them, from a timetable's rows as a report does. */
final class Measurement {

    private static final PaperFigures OF_EMPTY_TIMETABLE = new PaperFigures(1, 0, 0, 0, 0, 0);

    private Measurement() {}

    static PaperFigures figures(Term term, List<Placement> timetable) {
        return PaperFigures.of(term, timetable).orElse(OF_EMPTY_TIMETABLE);
    }

    static Map<Indicator, Double> indicators(Term term, List<Placement> timetable, double seconds) {
        PaperFigures figures = figures(term, timetable);
        double[] effectByParity = new double[2];
        for (Placement row : timetable) {
            if (row.weeks().contains(figures.week())) {
                Subject subject = term.subject(row.subject()).orElseThrow();
                int slot = term.grid().slotOf(row.time().firstPeriod());
                effectByParity[slot % 2] += subject.smallClasses().size() * subject.credit();
            }
        }
        double needed = term.subjects().stream().mapToDouble(Subject::periods).sum();
        double placed = timetable.stream().mapToDouble(Placement::periods).sum();
        Map<Indicator, Double> values = new EnumMap<>(Indicator.class);
        values.put(Indicator.FITNESS, figures.fitness());
        values.put(Indicator.PERIOD_EFFECT_135, effectByParity[0]);
        values.put(Indicator.PERIOD_EFFECT_24, effectByParity[1]);
        values.put(Indicator.SPACING, figures.spacing());
        values.put(Indicator.DAILY_STDEV, figures.dailyStdev());
        values.put(Indicator.ROOM_USE, figures.roomUse());
        values.put(Indicator.PERIODS_UNPLACED, needed - placed);
        values.put(Indicator.SECONDS, seconds);
        return values;
    }
}
