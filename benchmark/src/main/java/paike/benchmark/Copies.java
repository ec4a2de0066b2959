package paike.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import paike.formats.column.Column;
import paike.formats.column.Heading;
import paike.formats.column.SheetKind;
import paike.formats.input.SheetPreview;

/** Makes a large term from copies of a term's tasks and rooms, which share no subject, person, room or campus. */
final class Copies {

    private static final Set<Column> NAMES = EnumSet.of(
            Column.SUBJECT,
            Column.TEACHER_NAMES,
            Column.STAFF_NUMBERS,
            Column.CLASSES,
            Column.NEEDED_ROOM,
            Column.NEEDED_CAMPUS,
            Column.ROOM_CODE,
            Column.ROOM_NAME,
            Column.CAMPUS);

    private Copies() {}

    /** The sheets must be UTF-8 CSV files with the header in row 1, and lists separated by commas or semicolons. */
    static Case of(Case original, int copies, Path out) throws IOException {
        String name = original.name() + "-x" + copies;
        Path folder = Files.createDirectories(out.resolve(name));
        List<Path> files = new ArrayList<>();
        for (SheetPreview sheet : original.read().sheets()) {
            if (sheet.kind() == SheetKind.TASKS || sheet.kind() == SheetKind.ROOMS) {
                Path source = Path.of(sheet.file());
                if (!sheet.sheet().isEmpty() || sheet.headerRow() != 1) {
                    throw new IOException("Only CSV files with the header in row 1 can be copied, and not " + source);
                }
                files.add(repeat(source, sheet.headings(), copies, folder.resolve(source.getFileName())));
            }
        }
        return new Case(name, files, original.days(), original.slots(), original.objective(), original.algorithm());
    }

    private static Path repeat(Path source, List<Heading> headings, int copies, Path target) throws IOException {
        try (CSVParser parser = CSVParser.parse(Files.readString(source), CSVFormat.DEFAULT);
                CSVPrinter printer = new CSVPrinter(Files.newBufferedWriter(target), CSVFormat.DEFAULT)) {
            List<CSVRecord> rows = parser.getRecords();
            printer.printRecord(rows.get(0));
            for (int copy = 1; copy <= copies; copy++) {
                for (CSVRecord row : rows.subList(1, rows.size())) {
                    List<String> cells = new ArrayList<>(row.toList());
                    for (Heading heading : headings) {
                        int index = heading.number() - 1;
                        if (NAMES.contains(heading.column()) && index < cells.size()) {
                            cells.set(index, cells.get(index).replaceAll("[^,;]+", "K" + copy + "_$0"));
                        }
                    }
                    printer.printRecord(cells);
                }
            }
        }
        return target;
    }
}
