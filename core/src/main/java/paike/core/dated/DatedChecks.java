package paike.core.dated;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import paike.core.model.Grid;
import paike.core.model.Party;
import paike.core.model.Room;
import paike.core.model.RoomCatalog;
import paike.core.model.RoomNeed;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Time;
import paike.core.text.Message;

/** The hard rules for a changed lesson: judged on its date, after all changes, by today's data. It is for one thread. */
final class DatedChecks {

    private final DatedTimetable timetable;
    private final Term data;
    private final RoomCatalog catalog;
    private final Map<LocalDate, Map<Party, List<DatedLesson>>> bookings = new HashMap<>();

    /** By the term's data as it is today. */
    DatedChecks(DatedTimetable timetable, Term data) {
        this.timetable = timetable;
        this.data = data;
        catalog = new RoomCatalog(data.rooms());
    }

    /** What is wrong with these changes, which the timetable already holds. */
    List<Message> of(Collection<DatedChange> changes) {
        return changes.stream()
                .map(DatedChange::result)
                .filter(DatedLesson::isHeld)
                .flatMap(lesson -> Stream.concat(ofTime(lesson).stream(), ofRoom(lesson).stream()))
                .toList();
    }

    /** Why the lesson's people cannot have it then, in whatever room. */
    Optional<Message> ofTime(DatedLesson lesson) {
        Sitting sitting = lesson.sitting();
        Message name = lesson.teaching().describe();
        if (timetable.dates().isHoliday(sitting.date())) {
            return Optional.of(Message.of("dated.holiday", name, sitting.date()));
        }
        // Weekends are where lessons are made up, so any day will do.
        if (!timetable.config().grid().fits(new Time(1, sitting.firstPeriod(), sitting.lastPeriod()))) {
            return Optional.of(Message.of(
                    "dated.offGrid",
                    name,
                    sitting.when(),
                    timetable.config().grid().spec()));
        }
        List<Party> parties = new ArrayList<>(lesson.teaching().parties(Label.NONE));
        parties.add(new Party(Party.Kind.DEPARTMENT, lesson.teaching().department()));
        parties.add(new Party(Party.Kind.EVERYONE, ""));
        return parties.stream()
                .flatMap(party -> obstacle(party, lesson).stream())
                .findFirst();
    }

    /** Why it cannot have its room. */
    Optional<Message> ofRoom(DatedLesson lesson) {
        Label room = lesson.sitting().room();
        Message name = lesson.teaching().describe();
        Subject subject = data.subject(lesson.teaching().subject()).orElse(null);
        if (subject == null) {
            return Optional.of(Message.of("dated.noSubject", name));
        }
        RoomNeed need = subject.roomNeed();
        if (!need.needsRoom()) {
            return room.isNone() ? Optional.empty() : Optional.of(Message.of("check.needlessRoom", name, room.name()));
        }
        if (room.isNone()) {
            return Optional.of(Message.of("check.noRoom", name, need.describe()));
        }
        if (roomsFor(lesson).stream().noneMatch(suitable -> suitable.code().equals(room.key()))) {
            return Optional.of(Message.of(
                    "dated.unfitRoom",
                    name,
                    lesson.sitting().when(),
                    room.name(),
                    need.describe(),
                    data.headCount(subject)));
        }
        return obstacle(new Party(Party.Kind.ROOM, room.key()), lesson);
    }

    /** The rooms that suit the lesson's subject, free or not, smallest first. */
    List<Room> roomsFor(DatedLesson lesson) {
        return data.subject(lesson.teaching().subject())
                .map(subject -> catalog.suitable(subject.roomNeed(), data.seatsNeeded(subject)))
                .orElse(List.of());
    }

    /** The party's other lesson or closed time that stands in this one's way. */
    Optional<Message> obstacle(Party party, DatedLesson lesson) {
        Grid grid = timetable.config().grid();
        Sitting sitting = lesson.sitting();
        for (DatedLesson other : bookingsOn(sitting.date()).getOrDefault(party, List.of())) {
            if (!other.id().equals(lesson.id()) && grid.collide(other.sitting().time(), sitting.time())) {
                return Optional.of(Message.of(
                        "dated.clash",
                        lesson.teaching().describe(),
                        sitting.when(),
                        data.describe(party),
                        other.teaching().describe()));
            }
        }
        LocalDate followed = timetable.dates().followedOn(sitting.date());
        Time time = new Time(followed.getDayOfWeek().getValue(), sitting.firstPeriod(), sitting.lastPeriod());
        int week = timetable.dates().weekOf(followed);
        return data.wishesOf(party.kind(), party.key()).stream()
                .filter(wish -> wish.isClosed() && wish.weeks().contains(week) && grid.collide(wish.time(), time))
                .findFirst()
                .map(wish ->
                        Message.of("dated.closed", lesson.teaching().describe(), sitting.when(), data.describe(party)));
    }

    private Map<Party, List<DatedLesson>> bookingsOn(LocalDate date) {
        return bookings.computeIfAbsent(date, day -> {
            Map<Party, List<DatedLesson>> booked = new HashMap<>();
            for (DatedLesson lesson : timetable.on(day)) {
                lesson.parties()
                        .forEach(party -> booked.computeIfAbsent(party, key -> new ArrayList<>())
                                .add(lesson));
            }
            return booked;
        });
    }
}
