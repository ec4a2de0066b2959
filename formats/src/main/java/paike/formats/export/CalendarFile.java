package paike.formats.export;

import paike.core.dated.TermDates;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.formats.weekly.Lesson;
import paike.formats.weekly.Perspective;

/** Writes one owner's lessons as iCalendar: an event for each, in UTC. */
final class CalendarFile {
    private static final int LINE_BYTES = 75;
    private static final int MOST_BYTES_PER_CHARACTER = 4;

    private final TermDates dates;
    private final Edition edition;
    private final Perspective by;
    private final Wording wording;

    CalendarFile(Term term, Edition edition, Perspective by, Wording wording) {
        dates = new TermDates(term.config());
        this.edition = edition;
        this.by = by;
        this.wording = wording;
    }

    void write(Selection.Agenda agenda, OutputStream out) throws IOException {
        List<CalendarComponent> events = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int week = 1; week <= Weeks.MAX; week++) {
            for (Lesson lesson : ListTable.byTime(agenda.lessons())) {
                if (!lesson.weeks().contains(week)) {
                    continue;
                }
                // A lesson is "this subject's second block of two periods in week 5", wherever and whenever that is.
                String kind = String.join(
                        "\n",
                        edition.termCode(),
                        by.id(),
                        agenda.owner().key(),
                        lesson.subject(),
                        week + " " + lesson.time().length());
                String identity = kind + " " + counts.merge(kind, 1, Integer::sum);
                List<TermDates.Span> spans = dates.of(week, lesson.time());
                for (int i = 0; i < spans.size(); i++) {
                    events.add(event(identity + " " + i, lesson, week, spans.get(i)));
                }
            }
        }
        String name = String.join(
                " ",
                Wording.filled(wording.say("title." + by.id(), agenda.owner().name()), wording.termName()));
        List<Property> properties = List.of(
                new ProdId("-//Paike//Timetable//EN"),
                ImmutableVersion.VERSION_2_0,
                new XProperty("X-WR-CALNAME", name));
        Calendar calendar = new Calendar(new PropertyList(properties), new ComponentList<>(events));
        StringWriter text = new StringWriter();
        new CalendarOutputter(false, Integer.MAX_VALUE).output(calendar, text);
        out.write(folded(text.toString()));
    }

    private VEvent event(String identity, Lesson lesson, int week, TermDates.Span span) {
        String when = wording.say("when", week, lesson.time().describe());
        List<String> lines = Wording.filled(
                wording.names(lesson.teachers()), wording.names(lesson.smallClasses()), when, lesson.subject());
        List<Property> properties = new ArrayList<>(List.of(
                new Uid(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)) + "@paike"),
                new DtStamp(edition.made()),
                new Sequence(edition.revision()),
                new DtStart<>(span.start()),
                new DtEnd<>(span.end()),
                new Summary(lesson.course()),
                new Description(String.join("\n", lines))));
        if (lesson.room() != null) {
            properties.add(new Location(Wording.room(lesson)));
        }
        return new VEvent(new PropertyList(properties));
    }

    /** RFC 5545 folds lines at 75 bytes. iCal4j counts chars instead, and would cut an emoji in two. */
    private static byte[] folded(String text) {
        ByteArrayOutputStream folded = new ByteArrayOutputStream();
        int length = 0;
        for (byte next : text.getBytes(UTF_8)) {
            boolean beginsCharacter = (next & 0xC0) != 0x80 && next != '\r' && next != '\n';
            if (beginsCharacter && length + MOST_BYTES_PER_CHARACTER > LINE_BYTES) {
                folded.writeBytes("\r\n ".getBytes(UTF_8));
                length = 1;
            }
            folded.write(next);
            length = next == '\n' ? 0 : length + 1;
        }
        return folded.toByteArray();
    }
}
