package paike.core.schedule;

import static paike.core.schedule.Problem.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paike.core.model.Rule;

/**
 * A timetable under construction, for one thread. Each person and room has a mask of busy weeks in each cell, so a
 * clash test is an AND. Whoever asks {@link #fits} before each {@link #put} can never break a hard rule.
 */
public final class Schedule {

    /** Cells that may be read before the first person's week and after the last's; they are always free. */
    public static final int MARGIN = 2;

    /** For a criterion that keeps sums of its own. */
    public interface Listener {
        /** Called once the meeting is put (sign 1) or lifted (sign -1). */
        void changed(int meeting, int start, int room, int sign);
    }

    private final Problem problem;
    private final People people;
    private final int cells;
    private final int[] starts;
    private final int[] rooms;
    private final int[] days;
    private final long[] busy;
    /** For each person and cell, the meeting that last came or went: mostly the one that is there now. */
    private final int[] lastSeen;

    private final RoomBookings bookings;
    private final Limits timeRules;
    private final Limits roomRules;
    private final boolean[] locked;
    private long periodsUnplaced;
    private @Nullable Listener listener;

    /** A schedule in which nothing is placed. */
    public Schedule(Problem problem) {
        this.problem = problem;
        people = problem.people();
        cells = problem.cells();
        starts = new int[problem.size()];
        rooms = new int[problem.size()];
        Arrays.fill(starts, NONE);
        Arrays.fill(rooms, NONE);
        days = starts.clone();
        busy = new long[people.count() * cells + 2 * MARGIN];
        lastSeen = new int[busy.length];
        bookings = new RoomBookings(problem);
        timeRules = new Limits(this, rule -> rule.isHard() && !rule.kind().concernsRooms());
        roomRules = new Limits(this, rule -> rule.isHard() && rule.kind().concernsRooms());
        locked = new boolean[problem.size()];
        periodsUnplaced =
                IntStream.range(0, problem.size()).mapToLong(problem::periods).sum();
    }

    public Problem problem() {
        return problem;
    }

    /** Sets the one listener, while nothing is placed. */
    public void listen(Listener added) {
        if (listener != null) {
            throw new IllegalStateException("A schedule has one listener at most");
        }
        listener = added;
    }

    public int start(int meeting) {
        return starts[meeting];
    }

    public int room(int meeting) {
        return rooms[meeting];
    }

    /** The day of a meeting, from 0, or {@link Problem#NONE}. */
    public int day(int meeting) {
        return days[meeting];
    }

    public boolean isPlaced(int meeting) {
        return starts[meeting] != NONE;
    }

    public long periodsUnplaced() {
        return periodsUnplaced;
    }

    /** The weeks in which a person has a meeting in this cell. */
    public long busy(int person, int cell) {
        return busy[MARGIN + person * cells + cell];
    }

    /** Whether an unplaced meeting can go there under every hard rule. */
    public boolean fits(int meeting, int start, int room) {
        return problem.span(meeting, start) > 0
                && problem.rooms().suits(meeting, room)
                && admitsRoom(meeting, start, room)
                && admitsTime(meeting, start);
    }

    /** Whether, at one of its allowed starts, its people are free and no rule about times forbids it. */
    public boolean admitsTime(int meeting, int start) {
        return peopleFree(meeting, start) && timeRules.breached(meeting, start, NONE) == null;
    }

    /** Whether, at one of its allowed starts, the room is free and no rule about campuses forbids it. */
    public boolean admitsRoom(int meeting, int start, int room) {
        return roomFree(meeting, start, room) && roomRules.breached(meeting, start, room) == null;
    }

    /** A hard rule of the term's own that an unplaced meeting would break there. */
    public Optional<Rule> brokenRule(int meeting, int start, int room) {
        return Optional.ofNullable(breached(meeting, start, room)).map(Limit::rule);
    }

    /** A meeting that has a part in breaking that rule, or {@link Problem#NONE}. */
    public int ruleBlocker(int meeting, int start, int room) {
        Limit limit = breached(meeting, start, room);
        return limit == null ? NONE : limit.blocker(meeting, start, room);
    }

    private @Nullable Limit breached(int meeting, int start, int room) {
        Limit limit = timeRules.breached(meeting, start, room);
        return limit == null ? roomRules.breached(meeting, start, room) : limit;
    }

    /** Any meeting in the way: of its people, else in the room, else by a rule. {@link Problem#NONE} if there is none. */
    public int blocker(int meeting, int start, int room) {
        int blocker = personBlocker(meeting, start);
        blocker = blocker == NONE ? roomBlocker(meeting, start, room) : blocker;
        return blocker == NONE ? ruleBlocker(meeting, start, room) : blocker;
    }

    /** Marks a placed meeting as one that no search may move. */
    public void lock(int meeting) {
        locked[meeting] = true;
    }

    public boolean isLocked(int meeting) {
        return locked[meeting];
    }

    /** Whether all its people are free from one of its allowed starts. */
    public boolean peopleFree(int meeting, int start) {
        int span = problem.span(meeting, start);
        long taken = 0;
        for (int person : people.of(meeting)) {
            int at = MARGIN + person * cells + start;
            int end = at + span;
            do {
                taken |= busy[at];
            } while (++at < end);
        }
        return (taken & problem.weeks(meeting)) == 0;
    }

    /** Whether the room is open and empty from one of the meeting's allowed starts. */
    public boolean roomFree(int meeting, int start, int room) {
        return room == NONE || bookings.isFree(meeting, start, room);
    }

    /** A meeting that keeps one of this meeting's people busy then, or {@link Problem#NONE}. */
    public int personBlocker(int meeting, int start) {
        long weeks = problem.weeks(meeting);
        int end = start + problem.span(meeting, start);
        for (int person : people.of(meeting)) {
            for (int cell = start; cell < end; cell++) {
                if ((busy(person, cell) & weeks) != 0) {
                    return attendedBy(person, cell, weeks);
                }
            }
        }
        return NONE;
    }

    private int attendedBy(int person, int cell, long weeks) {
        int likely = lastSeen[MARGIN + person * cells + cell];
        if (occupies(likely, cell, weeks)) {
            return likely;
        }
        for (int other : people.meetingsOf(person)) {
            if (occupies(other, cell, weeks)) {
                return other;
            }
        }
        throw new IllegalStateException("A person is busy without a meeting");
    }

    private boolean occupies(int meeting, int cell, long weeks) {
        int start = starts[meeting];
        return start != NONE
                && start <= cell
                && cell < start + problem.span(meeting, start)
                && (problem.weeks(meeting) & weeks) != 0;
    }

    /** A meeting that holds the room then. {@link Problem#NONE} if the room is free, or merely closed. */
    public int roomBlocker(int meeting, int start, int room) {
        return room == NONE ? NONE : bookings.blocker(meeting, start, room);
    }

    /** Places an unplaced meeting where it {@linkplain #fits fits}. */
    public void put(int meeting, int start, int room) {
        starts[meeting] = start;
        rooms[meeting] = room;
        days[meeting] = problem.dayOf(start);
        if (room != NONE) {
            bookings.add(meeting, start, room);
        }
        flip(meeting, start, room, 1);
    }

    /** Takes a placed meeting out. */
    public void lift(int meeting) {
        int start = starts[meeting];
        int room = rooms[meeting];
        starts[meeting] = NONE;
        rooms[meeting] = NONE;
        days[meeting] = NONE;
        if (room != NONE) {
            bookings.remove(meeting, start, room);
        }
        flip(meeting, start, room, -1);
    }

    private void flip(int meeting, int start, int room, int sign) {
        long weeks = problem.weeks(meeting);
        int span = problem.span(meeting, start);
        for (int person : people.of(meeting)) {
            int at = MARGIN + person * cells + start;
            int end = at + span;
            do {
                busy[at] ^= weeks;
                lastSeen[at] = meeting;
            } while (++at < end);
        }
        periodsUnplaced -= (long) sign * problem.periods(meeting);
        if (listener != null) {
            listener.changed(meeting, start, room, sign);
        }
    }

    public Assignment snapshot() {
        return new Assignment(starts, rooms);
    }

    /** Becomes a copy of another schedule of the same problem, touching only the meetings that differ. */
    public void load(Assignment wanted) {
        for (int m = 0; m < starts.length; m++) {
            if (isPlaced(m) && (starts[m] != wanted.start(m) || rooms[m] != wanted.room(m))) {
                lift(m);
            }
        }
        for (int m = 0; m < starts.length; m++) {
            if (!isPlaced(m) && wanted.start(m) != NONE) {
                put(m, wanted.start(m), wanted.room(m));
            }
        }
    }
}
