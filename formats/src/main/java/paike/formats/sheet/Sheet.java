package paike.formats.sheet;

import java.util.List;

/**
 * One table of a file.
 *
 * @param name empty for a file that can only hold one
 * @param delimited whether it comes from CSV, where a stray separator shifts the cells after it
 */
public record Sheet(String name, boolean hidden, boolean delimited, List<Row> rows) {}
