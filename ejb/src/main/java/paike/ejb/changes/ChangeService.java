package paike.ejb.changes;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptors;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import paike.core.dated.Amendment;
import paike.core.dated.DatedChange;
import paike.core.dated.DatedLesson;
import paike.core.model.Party;
import paike.core.model.Term;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.audit.Action;
import paike.db.audit.AuditEntry;
import paike.db.changes.ChangeRequest;
import paike.db.changes.RequestState;
import paike.db.changes.RequestStep;
import paike.db.publication.RevisionKind;
import paike.db.refusal.Refusal;
import paike.db.term.ConfigRow;
import paike.ejb.access.Caller;
import paike.ejb.access.Right;
import paike.ejb.accounts.AccountView;
import paike.ejb.accounts.Accounts;
import paike.ejb.database.Refusals;
import paike.ejb.publication.Published;
import paike.ejb.publication.Revisions;
import paike.ejb.terms.CurrentTerms;
import paike.ejb.terms.Terms;

/**
 * Takes a change from its request to its revision. A request reserves nothing: each step checks it anew while the term is
 * locked, so of two that want the same room, only the one approved first gets it.
 */
@Stateless
@Interceptors(Refusals.class)
public class ChangeService {

    private static final Action ASKED = new Action("request.change_asked");
    private static final Map<RequestStep, Action> ACTIONS = Map.of(
            RequestStep.AGREE, new Action("request.change_agreed"),
            RequestStep.APPROVE, new Action("request.change_published"),
            RequestStep.DECLINE, new Action("request.change_declined"),
            RequestStep.WITHDRAW, new Action("request.change_withdrawn"));

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Terms terms;

    @Inject
    private CurrentTerms current;

    @Inject
    private Revisions revisions;

    @Inject
    private Accounts accounts;

    @Inject
    private RequestNotices notices;

    /** Returns the new request's id. A department that asks has thereby agreed. */
    public long ask(String term, NewRequest asked) {
        String actor = caller.require(Right.REQUEST_CHANGE);
        AccountView account = caller.account();
        ConfigRow config = terms.lock(term);
        Term data = current.of(config);
        RequestReader reader =
                new RequestReader(asked, account, revisions.require(config).dated(), data);
        String department = RequestAccess.departmentOf(reader.teaching(), data);
        ChangeRequest request = new ChangeRequest(
                config, reader.teaching(), reader.teacher(), department, reader.amendment(), asked.reason(), actor);
        requirePossible(request);
        requireNoOtherOpen(request);
        if (account.role() == Role.DEPARTMENT) {
            request.take(RequestStep.AGREE, actor, "");
        } else if (!isReviewed(request)) {
            request.skipDepartment();
        }
        entities.persist(request);
        entities.flush();
        entities.persist(entry(actor, ASKED, request));
        notices.waiting(request);
        return request.id();
    }

    /** Agrees to a request, approves and thereby publishes it, declines it or withdraws it. */
    public void take(long id, RequestStep step, String comment) {
        String actor = caller.require(Right.READ_REQUESTS);
        ChangeRequest request = Optional.ofNullable(entities.find(ChangeRequest.class, id))
                .orElseThrow(() -> Refusal.notFound("request.unknown", id));
        terms.lock(request.config());
        entities.refresh(request);
        RequestAccess.obstacle(caller.account(), step, request, isReviewed(request))
                .ifPresent(Refusal::raise);
        RequestState before = request.state();
        AuditEntry entry =
                entry(actor, Objects.requireNonNull(ACTIONS.get(step)), request).withComment(comment);
        switch (step) {
            case APPROVE -> publish(request, actor, comment, entry);
            case AGREE -> {
                requirePossible(request);
                request.take(step, actor, comment);
                notices.waiting(request);
            }
            default -> {
                request.take(step, actor, comment);
                notices.closed(request, before, actor, comment);
            }
        }
        entities.persist(entry.withChange(
                Message.of("request.state"), before.title(), request.state().title()));
    }

    private void publish(ChangeRequest request, String actor, String comment, AuditEntry entry) {
        ConfigRow config = request.config();
        Published before = revisions.require(config);
        Amendment.Outcome outcome = requirePossible(request);
        request.take(RequestStep.APPROVE, actor, comment);
        revisions.add(config, RevisionKind.CHANGE, before.timetable(), outcome.timetable());
        List<Party> affected = new ArrayList<>();
        for (DatedChange change : outcome.changes()) {
            Optional<DatedLesson> earlier = before.dated().lesson(change.lesson());
            entry.withChange(
                    change.lesson(),
                    earlier.map(DatedLesson::describe).orElse(null),
                    change.result().describe());
            earlier.ifPresent(lesson -> affected.addAll(lesson.parties()));
            affected.addAll(change.parties());
        }
        notices.published(request, affected, current.of(config), actor);
    }

    private Amendment.Outcome requirePossible(ChangeRequest request) {
        Published published = revisions.require(request.config());
        Amendment.Outcome outcome =
                request.amendment().applyTo(published.dated(), current.of(request.config()), published.today());
        if (!outcome.findings().isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, Message.of("request.impossible"), outcome.findings());
        }
        return outcome;
    }

    /** The same kind twice for one lesson is a form that was sent twice, or a change of mind. */
    private void requireNoOtherOpen(ChangeRequest request) {
        Amendment amendment = request.amendment();
        List<Long> others = entities.createQuery(
                        "select r.id from ChangeRequest r join r.lessons l where r.config = :config and r.kind = :kind"
                                + " and r.state in (:one, :other) and l.lesson in :lessons",
                        Long.class)
                .setParameter("config", request.config())
                .setParameter("kind", amendment.kind())
                .setParameter("one", RequestState.WITH_DEPARTMENT)
                .setParameter("other", RequestState.WITH_REGISTRAR)
                .setParameter(
                        "lessons",
                        amendment.items().stream().map(Amendment.Item::lesson).toList())
                .getResultList();
        if (!others.isEmpty()) {
            throw Refusal.conflict("request.alreadyAsked", others.get(0));
        }
    }

    private boolean isReviewed(ChangeRequest request) {
        return accounts.reviewers().containsKey(request.department());
    }

    private static AuditEntry entry(String actor, Action action, ChangeRequest request) {
        return new AuditEntry(actor, action, request.id(), request.summary()).about(request.config());
    }
}
