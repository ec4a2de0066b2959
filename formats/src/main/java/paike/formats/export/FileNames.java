package paike.formats.export;

import java.util.regex.Pattern;
import paike.formats.print.UniqueNames;

/** Makes the names of files in one folder from users' text. */
public final class FileNames {
    /** With three bytes to a character, this stays below the 255 that file systems allow. */
    private static final int LONGEST = 70;

    private static final Pattern UNSAFE = Pattern.compile("[\\\\/:*?\"<>|\\p{Cc}\\p{Cf}]|^[. -]|(?<=\\.)\\.|[. ]$");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final UniqueNames names = new UniqueNames(LONGEST);

    public String take(String wanted, String extension) {
        String safe = UNSAFE.matcher(wanted).replaceAll("_");
        return names.take(safe.isEmpty() || DEVICE.matcher(safe).matches() ? "_" + safe : safe) + "." + extension;
    }
}
