package paike.ejb.home;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import paike.core.text.Message;
import paike.db.notices.Link;
import paike.ejb.access.Caller;
import paike.ejb.accounts.AccountView;
import paike.ejb.changes.HolidayService;
import paike.ejb.changes.RequestService;
import paike.ejb.changes.RequestView;
import paike.ejb.pull.PullService;
import paike.ejb.pull.PullView;

/** Says what waits for the caller. Nothing of it is stored: a task is gone as soon as anyone has done it. */
@Stateless
public class HomeService {

    @Inject
    private Caller caller;

    @Inject
    private ReviewTasks reviews;

    @Inject
    private TermTasks terms;

    @Inject
    private RequestService requests;

    @Inject
    private HolidayService holidays;

    @Inject
    private PullService pulls;

    /** The caller's own moves first, and of those the most pressing. */
    public List<Task> waiting() {
        AccountView account = caller.account();
        List<Task> tasks = new ArrayList<>(reviews.of(account));
        for (RequestView request : requests.waiting()) {
            Message what = Message.of("review.task.request", request.teacher().name(), request.summary());
            tasks.add(new Task(request.term(), what, Link.to("request").with("id", request.id()), null, true));
        }
        for (String term : holidays.waiting()) {
            tasks.add(new Task(
                    term,
                    Message.of("request.task.calendar"),
                    Link.to("holidays").with("term", term),
                    null,
                    true));
        }
        for (PullView pull : pulls.waiting()) {
            Message what = Message.of("pull.task", pull.source().title());
            tasks.add(new Task(pull.term(), what, Link.to("pull").with("id", pull.id()), null, true));
        }
        tasks.addAll(terms.of(account));
        tasks.sort(Comparator.comparing((Task task) -> !task.mine())
                .thenComparing(Task::due, Comparator.nullsLast(Comparator.naturalOrder())));
        return tasks;
    }
}
