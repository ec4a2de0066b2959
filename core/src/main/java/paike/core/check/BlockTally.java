package paike.core.check;

import java.util.HashMap;
import java.util.Map;
import paike.core.model.Weeks;

/** How many blocks of each length are still wanted in each week. */
final class BlockTally {

    private record Block(int length, int week) {}

    private final Map<Block, Integer> counts = new HashMap<>();

    void add(int length, Weeks weeks) {
        weeks.stream().forEach(week -> counts.merge(new Block(length, week), 1, Integer::sum));
    }

    /** Takes one block in each week, and returns the weeks that had none to take. */
    Weeks take(int length, Weeks weeks) {
        Weeks lacking = Weeks.NONE;
        for (int week : weeks.stream().toArray()) {
            Block block = new Block(length, week);
            if (counts.containsKey(block)) {
                counts.compute(block, (key, count) -> count == 1 ? null : count - 1);
            } else {
                lacking = lacking.union(Weeks.of(week));
            }
        }
        return lacking;
    }

    int periods() {
        return counts.entrySet().stream()
                .mapToInt(entry -> entry.getKey().length() * entry.getValue())
                .sum();
    }

    Weeks weeks() {
        return Weeks.of(counts.keySet().stream().mapToInt(Block::week).toArray());
    }
}
