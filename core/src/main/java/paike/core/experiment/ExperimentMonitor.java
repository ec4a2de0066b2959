package paike.core.experiment;

import paike.core.text.Message;

/** Watches an experiment, and may end it early. It is asked about ten times a second, on the experiment's thread. */
public interface ExperimentMonitor {

    ExperimentMonitor NONE = (fraction, stage) -> {};

    /**
     * Tells where the experiment stands.
     *
     * @param fraction from 0 to 1
     */
    void progress(double fraction, Message stage);

    /** Whether to stop now and return the seeds that are finished. */
    default boolean stopRequested() {
        return false;
    }
}
