package paike.formats.export;

import java.util.Locale;
import java.util.stream.Stream;
import paike.core.text.BadValueException;

/** The kinds of file that a timetable is exported as. */
public enum ExportFormat {
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    PDF("application/pdf"),
    ICS("text/calendar; charset=utf-8");

    private final String mediaType;

    ExportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Also its files' extension. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    public static ExportFormat byId(String id) {
        return Stream.of(values())
                .filter(format -> format.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadValueException("export.unknownFormat", id));
    }
}
