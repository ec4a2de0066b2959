package paike.db.timetable;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import paike.core.check.Checks;
import paike.core.check.Violation;
import paike.core.model.Weeks;
import paike.core.report.Report;
import paike.core.score.Objective;
import paike.core.text.Message;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.db.term.ConfigRow;
import paike.formats.snapshot.MessageSnapshot;

/**
 * A timetable and its life cycle.
 *
 * <p>A run or an import makes a <em>draft</em>. The registrar waives the subjects that it leaves incomplete, and a
 * scheduler submits it for <em>review</em>. The registrar returns it or <em>approves</em> it for some time. At that time
 * the job <em>publishes</em> it as the term's next revision, which <em>supersedes</em> the one before, or sends it back to
 * review because it no longer fits the term's data.
 */
@Entity
@Table(name = "timetable")
public class Timetable {

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "timetable")
    @SequenceGenerator(name = "timetable", sequenceName = "timetable_seq", allocationSize = 1)
    private long id;

    @Version
    private long version;

    @ManyToOne
    @JoinColumn(name = "config_id")
    private ConfigRow config;

    @Column(name = "input_id")
    private long inputId;

    @Column(name = "run_id")
    private @Nullable Long runId;

    @Column(name = "origin_id")
    private @Nullable Long originId;

    private long stamp = ThreadLocalRandom.current().nextLong();

    @Column(name = "past_weeks")
    private long pastWeeks;

    @Column(name = "edited_at")
    private @Nullable Instant editedAt;

    @Enumerated(EnumType.STRING)
    private TimetableState state;

    private String objective;
    private double score;

    @Column(name = "periods_needed")
    private long periodsNeeded;

    @Column(name = "periods_unplaced")
    private long periodsUnplaced;

    @Column(name = "created_by")
    private String createdBy;

    @Column(name = "created_at")
    private Instant createdAt;

    @Column(name = "submitted_by")
    private @Nullable String submittedBy;

    @Column(name = "approved_by")
    private @Nullable String approvedBy;

    @Column(name = "publish_at")
    private @Nullable Instant publishAt;

    @Column(name = "published_at")
    private @Nullable Instant publishedAt;

    private @Nullable Integer revision;

    @Lob
    @Column(name = "publication_refusal")
    private @Nullable String publicationRefusal;

    @OneToMany(mappedBy = "timetable", cascade = CascadeType.PERSIST, orphanRemoval = true)
    @OrderBy("id")
    private List<Waiver> waivers = new ArrayList<>();

    protected Timetable() {}

    /** @param runId null for an imported timetable */
    public Timetable(ConfigRow config, long inputId, @Nullable Long runId, Report report, String createdBy) {
        this.config = config;
        this.inputId = inputId;
        this.runId = runId;
        this.state = TimetableState.DRAFT;
        this.objective = report.score().objective().id();
        this.score = report.score().value();
        this.periodsNeeded = report.periodsNeeded();
        this.periodsUnplaced = report.periodsUnplaced();
        this.createdBy = createdBy;
        this.createdAt = Instant.now();
    }

    /** Notes the timetable that this new one was started from, by a hand edit or a run. */
    public void startFrom(long origin) {
        originId = origin;
    }

    /** Notes weeks that have been taught: their rows are history, and stay as they are. */
    public void keepPast(Weeks past) {
        pastWeeks |= past.bits();
    }

    /**
     * Takes the figures of a draft's changed rows. A waiver excuses what its subject lacked when it was given, so it
     * lapses when that changes.
     *
     * @param input the frozen input that the draft now keeps to
     * @param lackOtherwise the subjects whose missing meetings are no longer the same
     */
    public void revise(long input, Report report, Set<String> lackOtherwise) {
        if (state != TimetableState.DRAFT) {
            throw new IllegalStateException("Timetable " + id + " is not a draft");
        }
        inputId = input;
        score = report.score().value();
        periodsNeeded = report.periodsNeeded();
        periodsUnplaced = report.periodsUnplaced();
        stamp = ThreadLocalRandom.current().nextLong();
        editedAt = Instant.now();
        waivers.removeIf(waiver -> lackOtherwise.contains(waiver.subject()));
    }

    /** Why this person cannot take a step now, given the timetable's checks; empty if they can. */
    public Optional<Refusal> obstacleTo(Step step, String actor, Checks checks) {
        if (!step.startsFrom(state)) {
            return Optional.of(Refusal.conflict("refusal.state." + step.id(), id, state.title()));
        }
        if (step == Step.APPROVE && actor.equals(submittedBy)) {
            return Optional.of(Refusal.forbidden("refusal.ownSubmission"));
        }
        return switch (step) {
            case WAIVE ->
                unwaived(checks).isEmpty() ? Optional.of(Refusal.conflict("refusal.nothingToWaive")) : Optional.empty();
            case SUBMIT, APPROVE -> failureOf(checks);
            case RETURN -> Optional.empty();
        };
    }

    private Optional<Refusal> failureOf(Checks checks) {
        List<Message> findings = findings(checks);
        if (findings.isEmpty()) {
            return Optional.empty();
        }
        Message problem = checks.keepsHardRules()
                ? Message.of("refusal.incomplete", unwaived(checks).size())
                : Message.of("refusal.brokenRules", checks.broken().size());
        return Optional.of(new Refusal(Refusal.Kind.CONFLICT, problem, findings));
    }

    /** What stands against publication: every broken rule, and what is missing of subjects without a waiver. */
    public List<Message> findings(Checks checks) {
        Set<String> waived = waivedSubjects();
        return checks.violations().stream()
                .filter(violation -> !(violation.waivable() && waived.contains(violation.subject())))
                .sorted(Comparator.comparing(Violation::waivable))
                .map(Violation::message)
                .toList();
    }

    /** The incomplete subjects that have no waiver. */
    public List<String> unwaived(Checks checks) {
        Set<String> waived = waivedSubjects();
        return checks.incompleteSubjects().stream()
                .filter(subject -> !waived.contains(subject))
                .toList();
    }

    private Set<String> waivedSubjects() {
        return waivers.stream().map(Waiver::subject).collect(Collectors.toSet());
    }

    /**
     * Lets subjects stay incomplete.
     *
     * @param subjects empty for all that are incomplete
     * @return those that had no waiver before
     */
    public List<String> waive(String actor, Checks checks, List<String> subjects, String reason) {
        require(Step.WAIVE, actor, checks);
        if (reason.isBlank()) {
            throw Refusal.invalid("refusal.reasonNeeded");
        }
        Set<String> incomplete = checks.incompleteSubjects();
        for (String subject : subjects) {
            if (!incomplete.contains(subject)) {
                throw Refusal.invalid("refusal.notIncomplete", Text.quote(subject));
            }
        }
        Set<String> chosen = new HashSet<>(subjects);
        List<String> added = unwaived(checks).stream()
                .filter(subject -> chosen.isEmpty() || chosen.contains(subject))
                .toList();
        added.forEach(subject -> waivers.add(new Waiver(this, subject, reason.strip(), actor)));
        return added;
    }

    public void submit(String actor, Checks checks) {
        require(Step.SUBMIT, actor, checks);
        state = TimetableState.IN_REVIEW;
        submittedBy = actor;
    }

    public void approve(String actor, Checks checks, Instant due) {
        require(Step.APPROVE, actor, checks);
        state = TimetableState.APPROVED;
        approvedBy = actor;
        publishAt = due;
        publicationRefusal = null;
    }

    /** Makes it a draft again, which also calls off a publication that is still to come. Waivers stay. */
    public void sendBack(String actor) {
        require(Step.RETURN, actor, new Checks(List.of()));
        withdrawApproval();
        state = TimetableState.DRAFT;
        submittedBy = null;
        publicationRefusal = null;
    }

    private void require(Step step, String actor, Checks checks) {
        Optional<Refusal> obstacle = obstacleTo(step, actor, checks);
        if (obstacle.isPresent()) {
            throw obstacle.get();
        }
    }

    /** Puts it in force as the term's next revision, and returns that number. */
    public int publish(Instant now) {
        requireDue(now);
        int number = config.nextRevision();
        state = TimetableState.PUBLISHED;
        revision = number;
        publishedAt = now;
        return number;
    }

    /** Hands it back to the registrar, who may approve it again once the data is mended. */
    public void refusePublication(Instant now, List<Message> findings) {
        requireDue(now);
        withdrawApproval();
        publicationRefusal = MessageSnapshot.write(findings);
    }

    private void requireDue(Instant now) {
        if (state != TimetableState.APPROVED || publishAt == null || publishAt.isAfter(now)) {
            throw new IllegalStateException("Timetable " + id + " is not approved and due");
        }
    }

    private void withdrawApproval() {
        state = TimetableState.IN_REVIEW;
        approvedBy = null;
        publishAt = null;
    }

    public void supersede() {
        if (state != TimetableState.PUBLISHED) {
            throw new IllegalStateException("Timetable " + id + " is not in force");
        }
        state = TimetableState.SUPERSEDED;
    }

    public long id() {
        return id;
    }

    public ConfigRow config() {
        return config;
    }

    public long inputId() {
        return inputId;
    }

    /** The timetable that it was started from, if that is still kept. */
    public @Nullable Long originId() {
        return originId;
    }

    /** Names its rows as they are now. It is drawn, not counted, so that an edit that is rolled back uses up its own. */
    public long stamp() {
        return stamp;
    }

    public Weeks pastWeeks() {
        return new Weeks(pastWeeks);
    }

    /** Null if it was never edited. */
    public @Nullable Instant editedAt() {
        return editedAt;
    }

    public TimetableState state() {
        return state;
    }

    public List<Waiver> waivers() {
        return List.copyOf(waivers);
    }

    /** Why its last publication was refused; empty if none was. */
    public List<Message> publicationRefusal() {
        return publicationRefusal == null ? List.of() : MessageSnapshot.read(publicationRefusal);
    }

    public @Nullable Long runId() {
        return runId;
    }

    public Objective objective() {
        return Objective.byId(objective);
    }

    public double score() {
        return score;
    }

    public long periodsNeeded() {
        return periodsNeeded;
    }

    public long periodsUnplaced() {
        return periodsUnplaced;
    }

    public String createdBy() {
        return createdBy;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public @Nullable String submittedBy() {
        return submittedBy;
    }

    public @Nullable String approvedBy() {
        return approvedBy;
    }

    public @Nullable Instant publishAt() {
        return publishAt;
    }

    public @Nullable Instant publishedAt() {
        return publishedAt;
    }

    public @Nullable Integer revision() {
        return revision;
    }
}
