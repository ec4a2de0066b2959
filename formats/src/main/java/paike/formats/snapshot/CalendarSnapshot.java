package paike.formats.snapshot;

import paike.core.model.Config;

/** The grid and the calendar of a published timetable, as they are stored with each revision. */
public final class CalendarSnapshot {

    private CalendarSnapshot() {}

    public static String write(Config config) {
        return Documents.write(ConfigSnapshot.json(config));
    }

    public static Config read(String text) {
        return ConfigSnapshot.config(Documents.read(text).asJsonObject());
    }
}
