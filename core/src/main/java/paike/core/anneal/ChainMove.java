package paike.core.anneal;

import static paike.core.schedule.Problem.NONE;

import paike.core.schedule.Dice;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;
import paike.core.schedule.Trail;
import paike.core.score.Scorer;

/**
 * Sends a meeting to another time, another room or both. Whoever is in its way is sent on in the same manner: to the
 * place that it left, which is a swap, or to a third one, which is a kick.
 *
 * <p>The annealer says beforehand by how much the cost may rise. Each link of the chain must fit in what is left of
 * that <em>slack</em>, so most places are turned down on their time alone, before anything is changed.
 */
final class ChainMove {

    private static final int DEPTH = Tune.i("depth", 1);
    private static final int TRIES = Tune.i("tries", 8);
    private static final int TRIES_DISPLACED = Tune.i("tries2", 8);
    private static final int ROOM_TRIES = Tune.i("rtries", 2);
    private static final int ROOM_TRIES2 = Tune.i("rtries2", 3);
    private static final int SAME_TIME_PERCENT = Tune.i("same", 5);
    private static final long REFUSED = Long.MIN_VALUE;

    private final Workspace work;
    private final Problem problem;
    private final Schedule schedule;
    private final Scorer scorer;
    private final Trail trail;
    private final Dice dice;
    private long moves;

    ChainMove(Workspace work) {
        this.work = work;
        problem = work.problem();
        schedule = work.schedule();
        scorer = work.scorer();
        trail = work.trail();
        dice = work.dice();
    }

    /** The places that it has drawn for the first meeting of a chain. */
    long moves() {
        return moves;
    }

    /** Moves a placed meeting if a few draws find a way within the allowance, and returns the change in cost. */
    long attempt(int meeting, long allowance) {
        int start = schedule.start(meeting);
        int room = schedule.room(meeting);
        int[] starts = problem.starts(meeting);
        long slack = allowance + work.lift(meeting);
        for (int i = 0; i < TRIES; i++) {
            moves++;
            int target = dice.percent(SAME_TIME_PERCENT) ? start : dice.oneOf(starts);
            long left = tryTime(meeting, start, room, target, room, slack, DEPTH);
            if (left != REFUSED) {
                trail.keep();
                return allowance - left;
            }
        }
        trail.undoTo(0);
        return 0;
    }

    /** Finds a place for a meeting that was displaced from (start, room) by one that left (freedStart, freedRoom). */
    private long rehome(int meeting, int start, int room, int freedStart, int freedRoom, long slack, int depth) {
        int[] starts = problem.starts(meeting);
        for (int i = 0; i < TRIES_DISPLACED; i++) {
            int target = i == 0 ? freedStart : i == 1 ? start : dice.oneOf(starts);
            if (problem.span(meeting, target) > 0) {
                long left = tryTime(meeting, start, room, target, i < 2 ? freedRoom : room, slack, depth);
                if (left != REFUSED) {
                    return left;
                }
            }
        }
        return REFUSED;
    }

    /** Puts a lifted meeting at the target and returns the slack that is left, or changes nothing and refuses. */
    private long tryTime(int meeting, int start, int room, int target, int hint, long slack, int depth) {
        if (!schedule.peopleFree(meeting, target)) {
            return REFUSED;
        }
        long forRoom = slack - scorer.timeCost(meeting, target);
        if (forRoom < scorer.leastRoomCost(meeting)) {
            return REFUSED;
        }
        int tries = room == NONE ? 1 : depth == DEPTH ? ROOM_TRIES : ROOM_TRIES2;
        for (int i = 0; i < tries; i++) {
            int wanted = i == 0
                    ? usualRoom(meeting, room)
                    : i == 1 && hint != room && problem.rooms().suits(meeting, hint) ? hint : anyRoom(meeting);
            if (wanted == room && target == start) {
                continue;
            }
            boolean free = schedule.roomFree(meeting, target, wanted);
            if (free || depth > 0) {
                long left = forRoom - scorer.roomCost(meeting, target, wanted);
                if (left >= 0) {
                    if (free) {
                        trail.put(meeting, target, wanted);
                        return left;
                    }
                    left = takeRoom(meeting, start, room, target, wanted, slack, depth);
                    if (left != REFUSED) {
                        return left;
                    }
                }
            }
        }
        return REFUSED;
    }

    private long takeRoom(int meeting, int start, int room, int target, int wanted, long slack, int depth) {
        int blocker = schedule.roomBlocker(meeting, target, wanted);
        if (blocker == NONE || trail.touches(blocker)) {
            return REFUSED;
        }
        int mark = trail.mark();
        int blockerStart = schedule.start(blocker);
        long left = slack + work.lift(blocker);
        if (schedule.roomFree(meeting, target, wanted)) {
            left -= work.put(meeting, target, wanted);
            left = rehome(blocker, blockerStart, wanted, start, room, left, depth - 1);
            if (left != REFUSED) {
                return left;
            }
        }
        trail.undoTo(mark);
        return REFUSED;
    }

    /** The room of one of its subject's meetings. */
    private int usualRoom(int meeting, int ownRoom) {
        int first = problem.firstSibling(meeting);
        int room = schedule.room(first + dice.below(problem.endOfSiblings(meeting) - first));
        return room == NONE ? ownRoom : room;
    }

    private int anyRoom(int meeting) {
        int[] rooms = problem.rooms().of(meeting);
        return rooms[dice.lowBelow(rooms.length)];
    }
}
