package paike.formats.export;

import java.io.Serializable;
import java.time.Instant;

/**
 * Which timetable an export shows.
 *
 * @param termCode keeps calendar events apart from other terms'; it must stay the same from one export to the next
 * @param termName printed under each title; may be empty
 * @param revision of the published timetable, so that a calendar takes a moved lesson as an update; else 0
 */
public record Edition(String termCode, String termName, int revision, Instant made) implements Serializable {}
