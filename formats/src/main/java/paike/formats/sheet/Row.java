package paike.formats.sheet;

import java.util.List;

/**
 * A row that is not blank.
 *
 * @param number from 1, as a spreadsheet shows it
 */
public record Row(int number, List<Cell> cells) {
    /** The cell at an index from 0; empty beyond the row's end. */
    public Cell cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    /** The texts of the cells that have any. */
    public List<String> texts() {
        return cells.stream().filter(cell -> !cell.isEmpty()).map(Cell::text).toList();
    }
}
