package paike.web.weekly;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import paike.core.model.Weeks;
import paike.ejb.publication.PublishedService;
import paike.web.text.Say;

/** Warns, before a timetable is approved, of past weeks that its publication will not replace. */
@Named
@RequestScoped
public class KeptWeeks {

    @Inject
    private PublishedService published;

    @Inject
    private Say say;

    private final Map<Long, Weeks> byTimetable = new HashMap<>();

    /** The weeks in words; empty if there are none. */
    public String of(long timetable) {
        Weeks weeks = byTimetable.computeIfAbsent(timetable, published::weeksNotReplaced);
        return weeks.isEmpty() ? "" : say.weeks(weeks);
    }
}
