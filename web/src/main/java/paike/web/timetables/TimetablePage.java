package paike.web.timetables;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paike.core.check.Check;
import paike.core.check.Violation;
import paike.db.timetable.Step;
import paike.db.timetable.TimetableState;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.ejb.timetables.TimetableView;
import paike.ejb.timetables.WaiverView;
import paike.web.faces.Address;
import paike.web.faces.Query;

/** One timetable's report. */
@Named
@ViewScoped
public class TimetablePage implements Serializable {

    private static final int SOON_SECONDS = 60;

    @Inject
    private TimetableService service;

    private TimetableView timetable;
    private List<UnplacedKind> unplaced;

    /** How a check came out: passed, failed, incomplete or waived, and in how many places or subjects. */
    public record CheckResult(Check check, String verdict, long count) {}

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
        return Arrays.stream(Check.values()).map(this::result).toList();
    }

    private CheckResult result(Check check) {
        List<Violation> violations = timetable.report().checks().of(check);
        if (violations.isEmpty() || !violations.stream().allMatch(Violation::waivable)) {
            return new CheckResult(check, violations.isEmpty() ? "passed" : "failed", violations.size());
        }
        long subjects = violations.stream().map(Violation::subject).distinct().count();
        return new CheckResult(check, timetable.unwaived().isEmpty() ? "waived" : "incomplete", subjects);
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

    /** The steps that belong to the timetable's state, whether or not this caller may take them. */
    public List<Step> getSteps() {
        List<Step> steps = switch (getSummary().state()) {
            case DRAFT -> List.of(Step.WAIVE, Step.SUBMIT);
            case IN_REVIEW -> List.of(Step.APPROVE, Step.RETURN);
            case APPROVED -> List.of(Step.RETURN);
            case PUBLISHED, SUPERSEDED -> List.of();
        };
        return steps.stream()
                .filter(step -> step != Step.WAIVE || !timetable.unwaived().isEmpty())
                .toList();
    }

    /** Whether publication is so near that the page should watch for it. */
    public boolean isWatched() {
        Instant due = getSummary().publishAt();
        return getSummary().state() == TimetableState.APPROVED
                && (due == null || due.isBefore(Instant.now().plusSeconds(SOON_SECONDS)));
    }

    public void reopenIfChanged() {
        if (service.summary(getSummary().id()).state() != getSummary().state()) {
            address().open();
        }
    }

    Address address() {
        return Address.of("timetable").with("id", getSummary().id());
    }

    public TimetableView getTimetable() {
        return timetable;
    }

    public List<UnplacedKind> getUnplaced() {
        return unplaced;
    }
}
