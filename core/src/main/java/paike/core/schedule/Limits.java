package paike.core.schedule;

import static paike.core.schedule.Problem.NONE;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paike.core.model.Party;
import paike.core.model.Rule;

/** Some of a term's rules, as the {@link Limit}s on each meeting of a {@link Schedule}. */
public final class Limits {

    private static final Limit[] UNBOUND = {};

    private final Schedule schedule;
    private final Limit[][] ofMeeting;
    private boolean empty = true;

    public Limits(Schedule schedule, Predicate<Rule> wanted) {
        this.schedule = schedule;
        Problem problem = schedule.problem();
        ofMeeting = new Limit[problem.size()][];
        Arrays.fill(ofMeeting, UNBOUND);
        People people = problem.people();
        for (int person = 0; person < people.count(); person++) {
            for (Rule rule : problem.term().rulesOn(people.party(person))) {
                if (rule.whom() != Party.Kind.SUBJECT && wanted.test(rule)) {
                    add(rule, person, people.meetingsOf(person));
                }
            }
        }
        for (Rule rule : new LinkedHashSet<>(problem.term().rules())) {
            if (rule.whom() == Party.Kind.SUBJECT && wanted.test(rule)) {
                Set<String> codes = Set.copyOf(rule.targets());
                IntStream all = IntStream.range(0, problem.size());
                add(
                        rule,
                        NONE,
                        all.filter(m -> codes.contains(problem.subject(m).code()))
                                .toArray());
            }
        }
    }

    private void add(Rule rule, int person, int[] meetings) {
        Limit limit = switch (rule.kind()) {
            case MOST_PERIODS_A_DAY -> new PeriodsLimit(rule, person, meetings, schedule);
            case MOST_DAYS_A_WEEK -> new DaysLimit(rule, person, meetings, schedule);
            case ONE_CAMPUS_A_DAY, ONE_CAMPUS_A_HALF_DAY -> new CampusLimit(rule, person, meetings, schedule);
            case SAME_TIME -> new SameTimeLimit(rule, meetings, schedule);
            case NO_OVERLAP -> new OverlapLimit(rule, meetings, schedule);
        };
        for (int meeting : meetings) {
            Limit[] more = Arrays.copyOf(ofMeeting[meeting], ofMeeting[meeting].length + 1);
            more[more.length - 1] = limit;
            ofMeeting[meeting] = more;
            empty = false;
        }
    }

    public boolean isEmpty() {
        return empty;
    }

    /** The limits on a meeting. The array must not be written to. */
    public Limit[] on(int meeting) {
        return ofMeeting[meeting];
    }

    /** The first limit that an unplaced meeting would breach there. */
    @Nullable
    Limit breached(int meeting, int start, int room) {
        if (!empty) {
            for (Limit limit : ofMeeting[meeting]) {
                if (limit.added(meeting, start, room) > 0) {
                    return limit;
                }
            }
        }
        return null;
    }
}
