package paike.ejb.terms;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import paike.db.term.TermRow;
import paike.db.term.WishRow;
import paike.db.timetable.TimetableState;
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
        TypedQuery<ConfigRow> query = entities.createQuery(
                        "select c from ConfigRow c order by c.firstMonday desc, c.id desc", ConfigRow.class)
                .setMaxResults(most)
                .setHint("eclipselink.batch.type", "IN");
        Stream.of("slotWeights", "criterionWeights", "bells", "holidays", "makeUpDays")
                .forEach(list -> query.setHint("eclipselink.batch", "c." + list));
        Map<Class<? extends TermRow>, Map<Long, Long>> counts = new HashMap<>();
        Map<Long, Long> published = byTerm(
                entities.createQuery("select t.config.id, t.id from Timetable t where t.state = :state", Object[].class)
                        .setParameter("state", TimetableState.PUBLISHED));
        return query.getResultList().stream()
                .map(config -> view(
                        config,
                        table ->
                                counts.computeIfAbsent(table, this::countByTerm).getOrDefault(config.id(), 0L),
                        published.get(config.id())))
                .toList();
    }

    private Map<Long, Long> countByTerm(Class<? extends TermRow> table) {
        return byTerm(entities.createQuery(
                "select r.config.id, count(r) from " + table.getSimpleName() + " r group by r.config.id",
                Object[].class));
    }

    private static Map<Long, Long> byTerm(TypedQuery<Object[]> pairs) {
        return pairs.getResultList().stream().collect(Collectors.toMap(pair -> (Long) pair[0], pair -> (Long) pair[1]));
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
        return view(
                config,
                table -> terms.count(table, config),
                terms.published(config).orElse(null));
    }

    private static TermView view(
            ConfigRow config, ToLongFunction<Class<? extends TermRow>> rows, @Nullable Long published) {
        return new TermView(
                config.code(),
                config.name(),
                config.toModel(),
                rows.applyAsLong(RoomRow.class),
                rows.applyAsLong(SmallClassRow.class),
                rows.applyAsLong(ClassRow.class),
                rows.applyAsLong(TeacherRow.class),
                rows.applyAsLong(SubjectRow.class),
                rows.applyAsLong(WishRow.class),
                rows.applyAsLong(RuleRow.class),
                config.wishesClosed(),
                published,
                config.revision());
    }
}
