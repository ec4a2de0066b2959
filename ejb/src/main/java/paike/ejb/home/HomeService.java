package paike.ejb.home;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import paike.ejb.access.Caller;

/** Says what waits for the caller. Nothing of it is stored: a task is gone as soon as anyone has done it. */
@Stateless
public class HomeService {

    @Inject
    private Caller caller;

    @Inject
    private ReviewTasks reviews;

    /** The caller's own moves first, and of those the most pressing. */
    public List<Task> waiting() {
        List<Task> tasks = new ArrayList<>(reviews.of(caller.account()));
        tasks.sort(Comparator.comparing((Task task) -> !task.mine())
                .thenComparing(Task::due, Comparator.nullsLast(Comparator.naturalOrder())));
        return tasks;
    }
}
