package paike.core.score;

import paike.core.model.Party;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;

/**
 * One thing that makes a timetable worse. It answers a single question: how much would this meeting add if it were put
 * there? The answers must add up to the same total in whatever order the meetings are put; then the cost of any move is
 * what its meetings add at their new places, less what they added at their old ones.
 */
public abstract class Criterion {

    /** What an answer depends on, so that the search asks no more often than it must. */
    public enum Scope {
        /** The meeting's start alone. It is asked once for each start, and the answers are tabled. */
        OWN_TIME,
        /** The starts of this and other meetings. */
        TIME,
        /** The rooms of this and other meetings. Not asked about a meeting without a room. */
        ROOM,
        TIME_AND_ROOM
    }

    protected final Problem problem;
    protected final Schedule schedule;
    private final Scope scope;

    protected Criterion(Schedule schedule, Scope scope) {
        this.problem = schedule.problem();
        this.schedule = schedule;
        this.scope = scope;
    }

    /** The units that an unplaced meeting would add at a place where it fits. Read only what the scope names. */
    public abstract long added(int meeting, int start, int room);

    /** The part of {@link #added} that falls on one of the meeting's people. Unless overridden, its small classes share it. */
    public double borneBy(int person, int meeting, int start, int room) {
        return isTeacher(person)
                ? 0
                : added(meeting, start, room) / (double) problem.people().smallClassesOf(meeting).length;
    }

    protected final boolean isTeacher(int person) {
        return problem.people().party(person).kind() == Party.Kind.TEACHER;
    }

    /** What one of those whole units is, in the measure that the criterion's weight refers to. */
    public double unit() {
        return 1;
    }

    /** The units of a timetable in which nothing is placed. */
    public long whenEmpty() {
        return 0;
    }

    /** A floor under the units that a placeable meeting can add anywhere. The search skips places by it. */
    public long least(int meeting) {
        return 0;
    }

    /** False where the term gives the criterion nothing to count, so that the search need not ask. */
    public boolean applies() {
        return true;
    }

    public final Scope scope() {
        return scope;
    }
}
