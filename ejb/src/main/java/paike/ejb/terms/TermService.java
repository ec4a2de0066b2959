package paike.ejb.terms;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import paike.core.model.Config;
import paike.core.model.Rule;
import paike.core.model.Term;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.refusal.Refusal;
import paike.db.term.ClassRow;
import paike.db.term.ConfigRow;
import paike.db.term.RoomRow;
import paike.db.term.RuleRow;
import paike.db.term.SmallClassRow;
import paike.db.term.SubjectRow;
import paike.db.term.TeacherRow;
import paike.db.term.WishRow;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.database.Refusals;

/** Lists and creates terms. */
@Stateless
@Interceptors(Refusals.class)
public class TermService {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Terms terms;

    @Inject
    private CurrentTerms current;

    /** The latest first. */
    public List<TermView> list() {
        return latest(Integer.MAX_VALUE);
    }

    public List<TermView> latest(int most) {
        caller.require(Right.READ_TERMS);
        return entities
                .createQuery("select c from ConfigRow c order by c.firstMonday desc, c.id desc", ConfigRow.class)
                .setMaxResults(most)
                .getResultList()
                .stream()
                .map(this::view)
                .toList();
    }

    public TermView get(String term) {
        caller.require(Right.READ_TERMS);
        return view(terms.require(term));
    }

    /** All of the term's data as it is today. */
    public Term data(String term) {
        caller.require(Right.READ_DATA);
        return current.of(term);
    }

    public TermView create(NewTerm request) {
        String actor = caller.require(Right.EDIT_DATA);
        if (terms.find(request.code()).isPresent()) {
            throw Refusal.conflict("refusal.termExists", request.code());
        }
        String copyOf = request.copyOf();
        Term earlier = copyOf == null ? null : terms.load(terms.lock(copyOf)).term();
        Config settings = request.configFrom(earlier == null ? Config.DEFAULT : earlier.config());
        ConfigRow config = new ConfigRow(request.code(), request.name(), settings);
        entities.persist(config);
        entities.flush();
        if (copyOf == null || earlier == null) {
            entities.persist(new AuditEntry(actor, Action.TERM_CREATED, config.code()).about(config));
        } else {
            List<Rule> general = earlier.rules().stream()
                    .filter(rule -> rule.targets().isEmpty())
                    .toList();
            terms.load(config)
                    .replaceBy(earlier.withConfig(settings)
                            .withSubjects(List.of())
                            .withWishes(List.of())
                            .withRules(general));
            entities.persist(new AuditEntry(actor, Action.TERM_COPIED, config.code(), copyOf).about(config));
        }
        return view(config);
    }

    private TermView view(ConfigRow config) {
        return new TermView(
                config.code(),
                config.name(),
                config.toModel(),
                terms.count(RoomRow.class, config),
                terms.count(SmallClassRow.class, config),
                terms.count(ClassRow.class, config),
                terms.count(TeacherRow.class, config),
                terms.count(SubjectRow.class, config),
                terms.count(WishRow.class, config),
                terms.count(RuleRow.class, config),
                config.wishesClosed(),
                terms.published(config).orElse(null),
                config.revision());
    }
}
