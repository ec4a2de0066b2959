package paike.core.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import paike.core.schedule.Assignment;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;
import paike.core.score.Objective;

/**
 * One run of simulated annealing, for one thread. It builds a timetable greedily, forces in what is left over, and then
 * cools geometrically over the rest of its budget. Its caller keeps the clock, and calls {@link #advance} until the
 * budget is spent.
 */
public final class Annealer {

    private static final int STEPS_PER_ADVANCE = 2000;
    private static final int EXCHANGE_PERCENT = Tune.i("exch", 8);
    private static final double MOST_FOR_COMPLETING = 0.3;
    private static final int FRUITLESS_INSERTIONS = Tune.i("fruitless", 2000);

    private final Workspace work;
    private final Schedule schedule;
    private final ChainMove chain;
    private final RoomExchange exchange; private final TimeExchange kempe; private static final int KEMPE = Tune.i("kempe", 60);
    private final Insertion insertion;
    private final int[] placeable;
    private final long periodsUnplaceable;

    private Cooling cooling = Cooling.FROZEN;
    private boolean completing = true;
    private int fruitless;
    private long otherMoves;
    private long cost;
    private Result best;

    /** A timetable and what ranks it. */
    public record Result(Assignment assignment, long periodsUnplaced, long cost) {}

    /** Builds the first timetable. Knowing a lower bound on the unplaced periods, it does not try to beat it. */
    public Annealer(Problem problem, Objective objective, long periodsUnplaceable, long seed) {
        this.periodsUnplaceable = periodsUnplaceable;
        work = Workspace.of(problem, objective, seed);
        schedule = work.schedule();
        chain = new ChainMove(work);
        exchange = new RoomExchange(work); kempe = new TimeExchange(work);
        insertion = new Insertion(work);
        placeable =
                IntStream.range(0, problem.size()).filter(problem::isPlaceable).toArray();
        new Construction(work).placeAll();
        cost = work.scorer().total();
        best = current();
    }

    /** Does about a millisecond of work, given the share of the budget that is spent. */
    public void advance(double spent) {
        if (completing) {
            completing = couldPlaceMore() && fruitless < FRUITLESS_INSERTIONS && spent < MOST_FOR_COMPLETING;
            if (completing) {
                insert(true);
            } else {
                cooling = Cooling.fitted(work, placeable, spent);
            }
        } else {
            if (couldPlaceMore() && insertion.moves() * 50 < chain.moves()) {
                insert(false);
            }
            anneal(cooling.temperature(spent));
        }
        keepIfBest();
    }

    /** Makes only improvements for a moment, so that a run which ends while hot still ends well. */
    public void quench() {
        for (long steps = 0; steps < 50L * placeable.length; steps += STEPS_PER_ADVANCE) {
            anneal(0);
        }
        keepIfBest();
    }

    private boolean couldPlaceMore() {
        return schedule.periodsUnplaced() > periodsUnplaceable;
    }

    private void insert(boolean wander) {
        int[] unplaced =
                Arrays.stream(placeable).filter(m -> !schedule.isPlaced(m)).toArray();
        long before = schedule.periodsUnplaced();
        for (int i = 0; i < 4 && unplaced.length > 0; i++) {
            int meeting = work.dice().oneOf(unplaced);
            if (!schedule.isPlaced(meeting)) {
                insertion.insert(meeting, unplaced, wander);
                fruitless++;
            }
        }
        if (schedule.periodsUnplaced() < before) {
            fruitless = 0;
        }
        cost = work.scorer().total();
    }

    private void anneal(double temperature) {
        for (int step = 0; step < STEPS_PER_ADVANCE && placeable.length > 0; step++) {
            int meeting = work.dice().oneOf(placeable);
            if (!schedule.isPlaced(meeting)) {
                otherMoves++;
                continue;
            }
            // Metropolis, turned round: drawing the allowed rise first lets a move give up as soon as it exceeds it.
            long allowance = (long) (-temperature * Math.log(1 - work.dice().fraction()));
            if (work.dice().percent(EXCHANGE_PERCENT)) {
                otherMoves++;
                cost += exchange.attempt(meeting, allowance);
            } else if (work.dice().percent(KEMPE)) { otherMoves++; cost += kempe.attempt(meeting, allowance); } else { cost += chain.attempt(meeting, allowance);
            }
        }
    }

    private void keepIfBest() {
        long unplaced = schedule.periodsUnplaced();
        if (unplaced < best.periodsUnplaced() || (unplaced == best.periodsUnplaced() && cost < best.cost())) {
            best = current();
        }
    }

    /** Whether there is nothing to search: no meeting has any place. */
    public boolean isIdle() {
        return placeable.length == 0;
    }

    /** The places that it has drawn and judged so far. */
    public long moves() {
        return chain.moves() + insertion.moves() + otherMoves;
    }

    public long periodsUnplaced() {
        return schedule.periodsUnplaced();
    }

    /** The objective's value for the timetable that it is working on. */
    public double score() {
        return work.scorer().value(cost);
    }

    /** The timetable that it is working on. */
    public Result current() {
        return new Result(schedule.snapshot(), schedule.periodsUnplaced(), cost);
    }

    /** Ends the run with its best timetable, in which no unplaced meeting has a free place. */
    public Result finish() {
        schedule.load(best.assignment());
        new Construction(work).placeAll();
        cost = work.scorer().total();
        return current();
    }
}
