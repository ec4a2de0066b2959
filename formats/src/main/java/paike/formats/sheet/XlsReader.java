package paike.formats.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import paike.core.text.BadValueException;

/** Reads an Excel 97-2003 workbook, record by record. */
final class XlsReader implements HSSFListener {
    private final SheetCollector collector;
    private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(this);
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;
    private boolean from1904;

    /** The workbook's own records come first, then each sheet's; a chart's lie inside its sheet's. */
    private int tab = -1;

    private int depth;

    private XlsReader(SheetCollector collector) {
        this.collector = collector;
    }

    static void read(byte[] bytes, SheetCollector collector) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (file.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new BadValueException("sheet.password");
            }
            if (!file.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw new BadValueException("sheet.otherFormat");
            }
            HSSFRequest request = new HSSFRequest();
            request.addListenerForAllRecords(new XlsReader(collector).formats);
            new HSSFEventFactory().processWorkbookEvents(request, file);
        }
    }

    @Override
    public void processRecord(Record record) {
        if (record instanceof BOFRecord) {
            depth++;
        } else if (record instanceof EOFRecord) {
            if (--depth == 0) {
                endTab();
            }
        } else if (record instanceof BoundSheetRecord sheet) {
            tabs.add(sheet);
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof DateWindow1904Record window) {
            from1904 = window.getWindowing() == 1;
        } else if (record instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                CellRangeAddress range = merged.getAreaAt(i);
                collector.merge(range.getFirstRow(), range.getLastRow(), range.getFirstColumn());
            }
        } else if (record instanceof StringRecord result && awaitingText != null) {
            text(awaitingText, result.getString());
            awaitingText = null;
        } else if (record instanceof CellValueRecordInterface cell && depth == 1) {
            readCell(cell);
        }
    }

    private void endTab() {
        if (tab >= 0) {
            BoundSheetRecord sheet = BoundSheetRecord.orderByBofPosition(tabs)[tab];
            collector.endSheet(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden(), false);
        }
        tab++;
    }

    private void readCell(CellValueRecordInterface cell) {
        if (cell instanceof LabelSSTRecord label) {
            text(cell, strings.getString(label.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            text(cell, label.getValue());
        } else if (cell instanceof NumberRecord number) {
            number(cell, number.getValue());
        } else if (cell instanceof BoolErrRecord flag) {
            text(cell, flag.isBoolean() ? Boolean.toString(flag.getBooleanValue()) : error(flag.getErrorValue()));
        } else if (cell instanceof FormulaRecord formula) {
            switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC -> number(cell, formula.getValue());
                case BOOLEAN -> text(cell, Boolean.toString(formula.getCachedBooleanValue()));
                case ERROR -> text(cell, error(formula.getCachedErrorValue()));
                default -> awaitingText = formula;
            }
        }
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    private void text(CellValueRecordInterface cell, String text) {
        collector.text(cell.getRow(), cell.getColumn(), text);
    }

    private void number(CellValueRecordInterface cell, double value) {
        String digits = CellText.ofNumber(value, formats.getFormatIndex(cell), formats.getFormatString(cell), from1904);
        collector.number(cell.getRow(), cell.getColumn(), digits);
    }
}
