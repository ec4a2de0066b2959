package paike.core.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import paike.core.text.BadValueException;

/** Some of a subject's hours: so many periods a week over some weeks, taught in blocks of one length. */
public record Part(Weeks weeks, int periodsPerWeek, int block) implements Serializable {

    public static final int DEFAULT_BLOCK = 2;

    public Part {
        int week = Grid.MAX_DAYS * Grid.MAX_PERIODS;
        if (periodsPerWeek < 0 || periodsPerWeek > week) {
            throw new BadValueException("model.periodsPerWeek", periodsPerWeek, week);
        }
        if (block < 1 || block > Grid.MAX_PERIODS) {
            throw new BadValueException("model.block", block, Grid.MAX_PERIODS);
        }
    }

    /** The lengths of one week's meetings: whole blocks, then any remainder. */
    public List<Integer> blocks() {
        List<Integer> lengths = new ArrayList<>();
        for (int left = periodsPerWeek; left > 0; left -= block) {
            lengths.add(Math.min(left, block));
        }
        return lengths;
    }

    public int periods() {
        return periodsPerWeek * weeks.count();
    }
}
