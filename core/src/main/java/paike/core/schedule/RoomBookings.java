package paike.core.schedule;

import static paike.core.schedule.Problem.NONE;

import java.util.Arrays;
import paike.core.model.Party;
import paike.core.model.Wish;

/**
 * For each room and cell: the weeks that are taken or closed, and a list of the meetings there. The lists are linked
 * through an array, in which a meeting has one node for each slot of the day.
 */
final class RoomBookings {

    private final Problem problem;
    private final int cells;
    private final int nodeBits;
    private final long[] taken;
    private final int[] firstNode;
    private final int[] nextNode;

    RoomBookings(Problem problem) {
        this.problem = problem;
        cells = problem.cells();
        nodeBits = Integer.SIZE - Integer.numberOfLeadingZeros(problem.slotsPerDay() - 1);
        taken = new long[problem.rooms().count() * cells];
        firstNode = new int[taken.length];
        nextNode = new int[problem.size() << nodeBits];
        Arrays.fill(firstNode, NONE);
        problem.term().wishes().stream()
                .filter(wish -> wish.kind() == Party.Kind.ROOM && wish.isClosed())
                .forEach(this::close);
    }

    private void close(Wish wish) {
        int room = problem.rooms().numberOf(wish.target());
        int slots = problem.term().grid().slotsTouched(wish.time());
        for (int cell = 0; room != NONE && cell < cells; cell++) {
            if (problem.dayOf(cell) + 1 == wish.time().day() && (slots >>> problem.slotOf(cell) & 1) != 0) {
                taken[room * cells + cell] |= wish.weeks().bits();
            }
        }
    }

    boolean isFree(int meeting, int start, int room) {
        int at = room * cells + start;
        int end = at + problem.span(meeting, start);
        long weeks = 0;
        do {
            weeks |= taken[at];
        } while (++at < end);
        return (weeks & problem.weeks(meeting)) == 0;
    }

    int blocker(int meeting, int start, int room) {
        long weeks = problem.weeks(meeting);
        int first = room * cells + start;
        for (int at = first + problem.span(meeting, start) - 1; at >= first; at--) {
            for (int node = firstNode[at]; node != NONE; node = nextNode[node]) {
                if ((problem.weeks(node >> nodeBits) & weeks) != 0) {
                    return node >> nodeBits;
                }
            }
        }
        return NONE;
    }

    void add(int meeting, int start, int room) {
        int at = room * cells + start;
        int end = at + problem.span(meeting, start);
        int node = meeting << nodeBits;
        do {
            taken[at] ^= problem.weeks(meeting);
            nextNode[node] = firstNode[at];
            firstNode[at] = node++;
        } while (++at < end);
    }

    void remove(int meeting, int start, int room) {
        int at = room * cells + start;
        int end = at + problem.span(meeting, start);
        int node = meeting << nodeBits;
        do {
            taken[at] ^= problem.weeks(meeting);
            unlink(at, node++);
        } while (++at < end);
    }

    private void unlink(int at, int node) {
        int before = firstNode[at];
        if (before == node) {
            firstNode[at] = nextNode[node];
            return;
        }
        while (nextNode[before] != node) {
            before = nextNode[before];
        }
        nextNode[before] = nextNode[node];
    }
}
