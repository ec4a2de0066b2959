package paike.ejb.home;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import paike.core.text.Message;
import paike.db.notices.Link;
import paike.db.term.ConfigRow;
import paike.db.timetable.TimetableState;
import paike.ejb.accounts.AccountView;
import paike.ejb.accounts.Accounts;
import paike.ejb.schedule.SemesterPlan;

/** What the terms that are still being planned ask of teachers, departments and the admin. */
@ApplicationScoped
class TermTasks {

    /** Older terms that never got a timetable are not being planned any more. */
    private static final int TERMS_PLANNED_AT_ONCE = 2;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Accounts accounts;

    @Inject
    private SemesterPlan plan;

    List<Task> of(AccountView account) {
        Function<ConfigRow, Optional<Task>> task = switch (account.role()) {
            case TEACHER -> term -> wishes(term, "my-wishes").filter(open -> teaches(term, account.teacher()));
            case DEPARTMENT ->
                term -> wishes(term, "data/wishes")
                        .filter(open -> departments(term).contains(account.department()));
            case ADMIN -> this::reviewersMissing;
            default -> term -> Optional.empty();
        };
        return entities
                .createQuery(
                        "select c from ConfigRow c where not exists (select t.id from Timetable t where t.config = c"
                                + " and t.state <> :draft) order by c.firstMonday desc, c.id desc",
                        ConfigRow.class)
                .setParameter("draft", TimetableState.DRAFT)
                .setMaxResults(TERMS_PLANNED_AT_ONCE)
                .getResultList()
                .stream()
                .flatMap(term -> task.apply(term).stream())
                .toList();
    }

    private Optional<Task> wishes(ConfigRow term, String page) {
        if (term.wishesClosed()) {
            return Optional.empty();
        }
        Instant due = plan.wishesClose(term).filter(Instant.now()::isBefore).orElse(null);
        return Optional.of(new Task(
                term.code(),
                Message.of("review.task.wishes"),
                Link.to(page).with("term", term.code()),
                due,
                due != null));
    }

    private Optional<Task> reviewersMissing(ConfigRow term) {
        Set<String> reviewed = accounts.reviewers().keySet();
        long missing = departments(term).stream()
                .filter(name -> !reviewed.contains(name))
                .count();
        Link page = Link.to("admin/departments").with("term", term.code());
        return missing == 0
                ? Optional.empty()
                : Optional.of(new Task(term.code(), Message.of("review.task.reviewers", missing), page, null, true));
    }

    private boolean teaches(ConfigRow term, String teacher) {
        return entities.createQuery(
                                "select count(t) from TeacherRow t where t.config = :config and t.code = :key",
                                Long.class)
                        .setParameter("config", term)
                        .setParameter("key", teacher)
                        .getSingleResult()
                > 0;
    }

    private List<String> departments(ConfigRow term) {
        return entities.createQuery(
                        "select distinct s.department from SubjectRow s where s.config = :config and s.department is not null",
                        String.class)
                .setParameter("config", term)
                .getResultList();
    }
}
