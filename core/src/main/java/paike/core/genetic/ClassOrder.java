package paike.core.genetic;

/** The order in which classes are given their cells, by their meetings a week (§3.2). */
public enum ClassOrder {
    /** The paper's choice. */
    ASCENDING,
    /** What the paper says fails more often. */
    DESCENDING
}
