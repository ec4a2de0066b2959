package paike.core.solve;

/** Watches a search, and may end it early. It is asked about ten times a second, on the thread that began the search. */
public interface Monitor {

    Monitor NONE = progress -> {};

    void progress(Progress progress);

    /** Whether to stop now and return the best timetable so far. */
    default boolean stopRequested() {
        return false;
    }
}
