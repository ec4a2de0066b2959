package paike.ejb.access;

import java.util.List;
import paike.core.text.Message;
import paike.db.account.Role;
import paike.db.refusal.Refusal;
import paike.db.timetable.Step;

/** Everything that a role can be allowed. Services ask for these, so a page and a route cannot differ. */
public enum Right {
    /** See the terms and what is published. */
    READ_TERMS(Role.values()),
    /** See a term's rooms, classes, teachers, subjects and wishes. */
    READ_DATA(Role.SCHEDULER, Role.REGISTRAR, Role.DEPARTMENT, Role.INTEGRATION),
    /** Create terms and import into them. */
    EDIT_DATA(Role.SCHEDULER, Role.INTEGRATION),
    /** Make drafts, by a run or an import, and stop runs. */
    RUN(Role.SCHEDULER),
    /** See runs and unpublished timetables. */
    READ_DRAFTS(Role.SCHEDULER, Role.REGISTRAR, Role.DEPARTMENT),
    SUBMIT(Role.SCHEDULER),
    /** Waive, approve and return. */
    DECIDE(Role.REGISTRAR),
    READ_AUDIT(Role.SCHEDULER, Role.REGISTRAR, Role.ADMIN),
    KEEP_ACCOUNTS(Role.ADMIN);

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Role> roles;

    Right(Role... roles) {
        this.roles = List.of(roles);
    }

    public static Right toTake(Step step) {
        return step == Step.SUBMIT ? SUBMIT : DECIDE;
    }

    public boolean isHeldBy(Role role) {
        return roles.contains(role);
    }

    /** What to tell someone who lacks it. */
    public Refusal refusal() {
        Message holders = roles.stream()
                .map(Role::title)
                .reduce((some, next) -> Message.of("refusal.or", some, next))
                .orElseThrow();
        return Refusal.forbidden("refusal.forbidden", holders);
    }
}
