package paike.core.genetic;

import static paike.core.schedule.Problem.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import paike.core.schedule.Assignment;
import paike.core.schedule.Problem;

/**
 * A cell that two parents fill with different subjects (§3.4, step 1).
 *
 * @param first the first parent's element there
 * @param second the second parent's
 */
record CrossingPoint(int first, int second) {

    /** All of them. A cell with several elements gives one for each pair. */
    static List<CrossingPoint> between(Problem problem, Assignment first, Assignment second) {
        int[] topOfCell = new int[problem.cells() * (problem.rooms().count() + 1)];
        int[] below = new int[problem.size()];
        Arrays.fill(topOfCell, NONE);
        for (int element = 0; element < problem.size(); element++) {
            if (second.start(element) != NONE) {
                int cell = cellOf(problem, second, element);
                below[element] = topOfCell[cell];
                topOfCell[cell] = element;
            }
        }
        List<CrossingPoint> points = new ArrayList<>();
        for (int element = 0; element < problem.size(); element++) {
            int top = first.start(element) == NONE ? NONE : topOfCell[cellOf(problem, first, element)];
            for (int other = top; other != NONE; other = below[other]) {
                if (problem.firstSibling(other) != problem.firstSibling(element) && differs(first, second, other)) {
                    points.add(new CrossingPoint(element, other));
                }
            }
        }
        return points;
    }

    /** Where both parents have the element, it merely shares the cell with another, and there is nothing to learn. */
    private static boolean differs(Assignment first, Assignment second, int element) {
        return first.start(element) != second.start(element) || first.room(element) != second.room(element);
    }

    private static int cellOf(Problem problem, Assignment assignment, int element) {
        return (assignment.room(element) + 1) * problem.cells() + assignment.start(element);
    }
}
