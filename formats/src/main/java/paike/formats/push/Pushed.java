package paike.formats.push;

import java.util.List;
import paike.core.model.Term;
import paike.core.text.Message;
import paike.formats.input.TableChanges;

/**
 * What came of a {@link Push}.
 *
 * @param term with the rows in it; if there are faults, the stored term unchanged
 * @param changes for each table that it lists or alters
 */
public record Pushed(Term term, List<FieldFault> faults, List<Doubt> warnings, List<TableChanges> changes) {

    /**
     * One kind of doubt that does not stop a push.
     *
     * @param loud whether a timetable made from this data would probably be useless
     */
    public record Doubt(Message message, boolean loud, List<FieldFault> cases) {}

    public boolean changed() {
        return changes.stream().anyMatch(table -> !table.isEmpty());
    }
}
