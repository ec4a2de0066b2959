package paike.web.home;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import paike.ejb.home.HomeService;
import paike.ejb.home.Task;
import paike.ejb.terms.TermView;
import paike.web.terms.Terms;

/** What waits for the caller, and where the latest terms stand. */
@Named
@RequestScoped
public class HomePage {

    private static final int TERMS_SHOWN = 2;
    private static final int TASKS_SHOWN = 30;

    @Inject
    private HomeService service;

    @Inject
    private Terms terms;

    private List<Task> tasks;

    @PostConstruct
    void load() {
        tasks = service.waiting();
    }

    public List<Task> getTasks() {
        return tasks.stream().limit(TASKS_SHOWN).toList();
    }

    public int getMoreTasks() {
        return Math.max(0, tasks.size() - TASKS_SHOWN);
    }

    /** The latest two: as a rule, the one being planned and the one being taught. */
    public List<TermView> getTerms() {
        return terms.getAll().stream().limit(TERMS_SHOWN).toList();
    }
}
