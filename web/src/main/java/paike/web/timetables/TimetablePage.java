package paike.web.timetables;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.ejb.timetables.TimetableView;
import paike.ejb.timetables.WaiverView;
import paike.web.faces.Query;

/** One timetable's report. */
@Named
@ViewScoped
public class TimetablePage implements Serializable {

    @Inject
    private TimetableService service;

    private TimetableView timetable;
    private List<UnplacedKind> unplaced;

    /** The subjects that one person waived for one reason. */
    public record Waiver(String reason, String waivedBy, List<String> subjects) {}

    @PostConstruct
    void open() {
        long id = Query.number("id");
        timetable = service.get(id);
        unplaced = UnplacedKind.of(
                UnplacedGroup.of(service.content(id).term(), timetable.report().unplaced(), timetable.waivers()));
    }

    public TimetableSummary getSummary() {
        return timetable.summary();
    }

    public List<CheckResult> getChecks() {
        return CheckResult.all(
                timetable.report().checks(),
                timetable.waivers().stream().map(WaiverView::subject).toList());
    }

    public List<Waiver> getWaivers() {
        Map<List<String>, Waiver> waivers = new LinkedHashMap<>();
        for (WaiverView each : timetable.waivers()) {
            waivers.computeIfAbsent(
                            List.of(each.reason(), each.waivedBy()),
                            key -> new Waiver(each.reason(), each.waivedBy(), new ArrayList<>()))
                    .subjects()
                    .add(each.subject());
        }
        return List.copyOf(waivers.values());
    }

    public TimetableView getTimetable() {
        return timetable;
    }

    public List<UnplacedKind> getUnplaced() {
        return unplaced;
    }
}
