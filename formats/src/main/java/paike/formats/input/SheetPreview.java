package paike.formats.input;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paike.formats.column.Column;
import paike.formats.column.Heading;
import paike.formats.column.SheetKind;

/**
 * How one sheet was understood.
 *
 * @param kind null if it was not recognised, and so not read
 * @param rowCount the rows that hold data
 * @param firstRows as Paike would write them
 */
public record SheetPreview(
        String file,
        String sheet,
        @Nullable SheetKind kind,
        int headerRow,
        int rowCount,
        List<Heading> headings,
        List<Map<Column, String>> firstRows)
        implements Serializable {}
