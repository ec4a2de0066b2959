package paike.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The times that a meeting could have if it were the only one, in whatever room. */
public final class AllowedTimes {

    private AllowedTimes() {}

    /** On the grid, at its pin if it has one, and closed to none of its people. */
    public static List<Time> of(Term term, Meeting meeting) {
        if (ruleAgainst(term, meeting).isPresent()) {
            return List.of();
        }
        List<Time> times = new ArrayList<>(term.grid().timesFor(meeting.length()));
        times.removeIf(time -> meeting.pin() != null && !time.equals(meeting.pin()));
        for (Wish wish : term.wishesOn(term.subject(meeting.subject()).orElseThrow())) {
            if (wish.isClosed()) {
                times.removeIf(time -> wish.covers(meeting.weeks(), time, term.grid()));
            }
        }
        return times;
    }

    /** A hard rule that the meeting breaks all by itself, by being longer than a day may be. */
    public static Optional<Rule> ruleAgainst(Term term, Meeting meeting) {
        if (term.rules().isEmpty()) {
            return Optional.empty();
        }
        return term.subject(meeting.subject()).orElseThrow().people().stream()
                .flatMap(person -> term.rulesOn(person).stream())
                .filter(rule ->
                        rule.isHard() && rule.kind() == Rule.Kind.MOST_PERIODS_A_DAY && rule.limit() < meeting.length())
                .findFirst();
    }
}
