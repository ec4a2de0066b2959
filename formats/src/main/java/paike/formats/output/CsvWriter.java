package paike.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import paike.formats.sheet.CsvText;

/** Writes UTF-8 with a byte-order mark, without which Excel garbles Chinese, and with no cell that is a formula. */
final class CsvWriter {
    private CsvWriter() {}

    static void write(List<String> header, List<List<String>> rows, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write('\uFEFF');
        CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180);
        csv.printRecord(header);
        for (List<String> row : rows) {
            csv.printRecord(row.stream().map(CsvText::guard).toList());
        }
        csv.flush();
    }
}
