package paike.core.remedy;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paike.core.diagnosis.Cause;
import paike.core.model.Grid;
import paike.core.model.Part;
import paike.core.model.Subject;
import paike.core.model.Term;
import paike.core.model.Wish;
import paike.core.text.Message;

/** Ways to give the subjects of a cause more times. Each list is of one kind, and has the likeliest first. */
record TimeProposals(Term term, Cause cause, List<Subject> unplaced) {

    /** What a softened rule weighs: more than most criteria, so that it is broken only where it must be. */
    private static final double SOFTENED = 20;

    List<List<Proposal>> all() {
        return List.of(openDays(), freeFixedTimes(), softenRules(), shortenBlocks(), addDay());
    }

    /** One for all that someone has closed on a day of the week; those that close most first. */
    private List<Proposal> openDays() {
        Stream<Wish> ofRooms =
                cause.parties().stream().flatMap(party -> term.wishesOf(party.kind(), party.key()).stream());
        Stream<Wish> ofSubjects = unplaced.stream().flatMap(subject -> term.wishesOn(subject).stream());
        return Stream.concat(ofRooms, ofSubjects)
                .filter(Wish::isClosed)
                .distinct()
                .collect(Collectors.groupingBy(
                        wish -> List.of(wish.party(), wish.time().day()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing((List<Wish> day) -> day.stream().noneMatch(this::closesFixedTime))
                        .thenComparingInt(day -> -day.stream()
                                .mapToInt(wish -> wish.time().length())
                                .sum()))
                .map(day -> new Proposal(
                        Message.of(
                                "remedy.openTime",
                                times(day),
                                term.describe(day.get(0).party())),
                        List.of(),
                        new DataChange.OpenTimes(day)))
                .toList();
    }

    private boolean closesFixedTime(Wish wish) {
        return unplaced.stream()
                .flatMap(subject -> subject.fixedTimes().stream())
                .anyMatch(time -> term.grid().collide(time, wish.time()));
    }

    private static Message times(List<Wish> ofDay) {
        return ofDay.stream()
                .map(wish -> wish.time().describe())
                .distinct()
                .reduce((some, next) -> Message.of("rule.and", some, next))
                .orElseThrow();
    }

    private List<Proposal> freeFixedTimes() {
        return Stream.concat(unplaced.stream(), cause.subjects().stream().flatMap(code -> term.subject(code).stream()))
                .filter(subject -> !subject.fixedTimes().isEmpty())
                .distinct()
                .map(subject -> new Proposal(
                        Message.of("remedy.liftFixedTime", subject.describe()),
                        List.of(subject.code()),
                        new DataChange.NoFixedTimes(subject.code())))
                .toList();
    }

    private List<Proposal> softenRules() {
        return unplaced.stream()
                .flatMap(subject -> subject.people().stream())
                .flatMap(person -> term.rulesOn(person).stream())
                .filter(rule -> rule.isHard() && rule.kind().hasLimit())
                .distinct()
                .map(rule -> new Proposal(
                        Message.of("remedy.softenRule", rule.describe()),
                        List.of(),
                        new DataChange.SoftenRule(rule, SOFTENED)))
                .toList();
    }

    private List<Proposal> shortenBlocks() {
        List<String> codes = unplaced.stream()
                .filter(subject ->
                        subject.scheduledParts().stream().anyMatch(part -> part.block() > Part.DEFAULT_BLOCK))
                .map(Subject::code)
                .toList();
        return codes.isEmpty()
                ? List.of()
                : List.of(new Proposal(
                        Message.of("remedy.shorterBlocks", Part.DEFAULT_BLOCK, codes.size()),
                        codes,
                        new DataChange.ShorterBlocks(codes, Part.DEFAULT_BLOCK)));
    }

    private List<Proposal> addDay() {
        int day = term.grid().days() + 1;
        return day > Grid.MAX_DAYS
                ? List.of()
                : List.of(new Proposal(
                        Message.of("remedy.addDay", Message.of("model.day" + day)),
                        List.of(),
                        new DataChange.MoreDays(day)));
    }
}
