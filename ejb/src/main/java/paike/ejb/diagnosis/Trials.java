package paike.ejb.diagnosis;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import paike.core.diagnosis.Cause;
import paike.core.diagnosis.Diagnosis;
import paike.core.model.Term;
import paike.core.remedy.Remedies;
import paike.core.remedy.Remedy;
import paike.db.refusal.Refusal;

/** Remembers the remedies that were tried on a term's data, for as long as anyone holds that data. */
@ApplicationScoped
public class Trials {

    private final Map<Term, Map<String, List<Remedy>>> byTerm = Collections.synchronizedMap(new WeakHashMap<>());

    /** The first call for a cause takes seconds. Others who ask for it meanwhile wait for that one. */
    List<Remedy> remedies(Term term, String cause) {
        return byTerm.computeIfAbsent(term, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(cause, id -> Remedies.of(term, require(term, id)));
    }

    private static Cause require(Term term, String id) {
        return Diagnosis.of(term).causes().stream()
                .filter(cause -> cause.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("trial.noCause"));
    }
}
