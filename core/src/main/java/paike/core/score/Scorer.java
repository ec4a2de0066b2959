package paike.core.score;

import static paike.core.schedule.Problem.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paike.core.schedule.Assignment;
import paike.core.schedule.Problem;
import paike.core.schedule.Schedule;
import paike.core.score.Criterion.Scope;

/**
 * Prices places in one {@link Schedule} under an objective. A <em>cost</em> is in millionths of a point, and lower is
 * always better. Being whole numbers, costs add up and cancel exactly.
 */
public final class Scorer {

    /** The cost of one point. */
    public static final long POINT = 1_000_000;

    private record Priced(String name, Criterion criterion, long price) {
        long added(int meeting, int start, int room) {
            return room == NONE && criterion.scope() == Scope.ROOM ? 0 : price * criterion.added(meeting, start, room);
        }
    }

    private final Objective objective;
    private final Schedule schedule;
    private final int cells;
    private final List<Priced> all = new ArrayList<>();
    private final Priced[] ofTime;
    private final Priced[] ofRoom;
    private final Priced[] ofBoth;
    private final long[] ownTimeCosts;
    private final long[] leastRoomCosts;
    private final long[] leastCosts;

    /** The schedule must still be empty. */
    public Scorer(Objective objective, Schedule schedule) {
        this(objective, List.of(), schedule);
    }

    /** With further criteria beside the objective's. */
    public Scorer(Objective objective, List<Weighted> further, Schedule schedule) {
        this.objective = objective;
        this.schedule = schedule;
        Problem problem = schedule.problem();
        cells = problem.cells();
        List<Weighted> criteria = new ArrayList<>(objective.criteria(problem.term()));
        criteria.addAll(further);
        for (Weighted weighted : criteria) {
            Criterion criterion = weighted.criterion().apply(schedule);
            all.add(new Priced(weighted.name(), criterion, price(weighted, criterion)));
        }
        ofTime = active(Scope.TIME);
        ofRoom = active(Scope.ROOM);
        ofBoth = active(Scope.TIME_AND_ROOM);
        ownTimeCosts = new long[problem.size() * cells];
        for (Priced priced : active(Scope.OWN_TIME)) {
            for (int m = 0; m < problem.size(); m++) {
                for (int start : problem.starts(m)) {
                    ownTimeCosts[m * cells + start] += priced.added(m, start, NONE);
                }
            }
        }
        leastRoomCosts = new long[problem.size()];
        leastCosts = new long[problem.size()];
        for (int m = 0; m < problem.size(); m++) {
            if (problem.isPlaceable(m)) {
                leastRoomCosts[m] = least(ofRoom, m) + least(ofBoth, m);
                leastCosts[m] = leastRoomCosts[m] + least(ofTime, m);
            }
        }
    }

    /** The cost of one of a criterion's units. */
    public static long price(Weighted weighted, Criterion criterion) {
        return Math.round(weighted.weight() * criterion.unit() * POINT);
    }

    private Priced[] active(Scope scope) {
        return all.stream()
                .filter(priced -> priced.criterion().scope() == scope
                        && priced.price() != 0
                        && priced.criterion().applies())
                .toArray(Priced[]::new);
    }

    private static long least(Priced[] criteria, int meeting) {
        long cost = 0;
        for (Priced priced : criteria) {
            cost += priced.price() * priced.criterion().least(meeting);
        }
        return cost;
    }

    /** What an unplaced meeting would add at a place where it fits. */
    public long cost(int meeting, int start, int room) {
        return timeCost(meeting, start) + roomCost(meeting, start, room);
    }

    /** The part of {@link #cost} that is the same in every room. */
    public long timeCost(int meeting, int start) {
        long cost = ownTimeCosts[meeting * cells + start];
        for (Priced priced : ofTime) {
            cost += priced.price() * priced.criterion().added(meeting, start, NONE);
        }
        return cost;
    }

    /** The rest of {@link #cost}. */
    public long roomCost(int meeting, int start, int room) {
        long cost = 0;
        if (room != NONE) {
            for (Priced priced : ofRoom) {
                cost += priced.price() * priced.criterion().added(meeting, start, room);
            }
        }
        for (Priced priced : ofBoth) {
            cost += priced.price() * priced.criterion().added(meeting, start, room);
        }
        return cost;
    }

    /** No {@link #cost} of this meeting at this start is lower. It takes two look-ups. */
    public long leastCost(int meeting, int start) {
        return ownTimeCosts[meeting * cells + start] + leastCosts[meeting];
    }

    /** No {@link #roomCost} of this meeting is lower. */
    public long leastRoomCost(int meeting) {
        return leastRoomCosts[meeting];
    }

    /** The schedule's whole cost, counted afresh. */
    public long total() {
        return byCriterion().values().stream().mapToLong(Long::longValue).sum();
    }

    /** Each criterion's cost, counted afresh by taking every meeting out. The schedule ends as it was. */
    Map<String, Long> byCriterion() {
        Assignment before = schedule.snapshot();
        long[] costs = all.stream()
                .mapToLong(priced -> priced.price() * priced.criterion().whenEmpty())
                .toArray();
        for (int m = 0; m < schedule.problem().size(); m++) {
            if (schedule.isPlaced(m)) {
                schedule.lift(m);
                for (int i = 0; i < costs.length; i++) {
                    costs[i] += all.get(i).added(m, before.start(m), before.room(m));
                }
            }
        }
        schedule.load(before);
        Map<String, Long> byName = new LinkedHashMap<>();
        for (int i = 0; i < costs.length; i++) {
            byName.put(all.get(i).name(), costs[i]);
        }
        return byName;
    }

    /** A cost as the objective's value: penalty points, or the paper's fitness. */
    public double value(long cost) {
        return (objective.maximised() ? -cost : cost) / (double) POINT;
    }
}
