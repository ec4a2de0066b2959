package paike.ejb.job;

/** The event that some background work has ended. It is fired outside any transaction. */
public record QueueMoved() {}
