package paike.web.terms;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import paike.ejb.access.Right;
import paike.ejb.paging.Paging;
import paike.ejb.review.ReviewService;
import paike.ejb.runs.RunService;
import paike.ejb.terms.TermView;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.web.account.Caller;

/** Where each term stands, as far as the caller may know. */
@Named
@RequestScoped
public class Standings {

    private static final Paging LATEST = Paging.of(0, 100);

    @Inject
    private TimetableService timetables;

    @Inject
    private RunService runs;

    @Inject
    private ReviewService reviews;

    @Inject
    private Caller caller;

    private final Map<String, Standing> byTerm = new HashMap<>();

    public Standing of(TermView term) {
        return byTerm.computeIfAbsent(term.code(), code -> {
            Optional<Long> run = caller.may(Right.READ_DRAFTS) ? runs.active(code) : Optional.empty();
            List<TimetableSummary> latest = timetables.list(code, LATEST).rows();
            return Standing.of(term, run, latest, reviews::isWaitingForDepartments);
        });
    }
}
