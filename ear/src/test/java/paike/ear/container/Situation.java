package paike.ear.container;

/** Each state of a timetable, split where the steps that it allows differ. In the order in which they are set up. */
enum Situation {
    SUPERSEDED,
    PUBLISHED,
    APPROVED,
    /** In review, and every department has confirmed. */
    CONFIRMED,
    /** In review, and no department has answered. */
    SUBMITTED,
    DRAFT,
    /** A draft that lacks subject B and has no waiver. */
    INCOMPLETE
}
