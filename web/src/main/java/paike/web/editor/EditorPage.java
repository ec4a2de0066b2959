package paike.web.editor;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.SelectEvent;
import paike.core.edit.Hint;
import paike.core.edit.Move;
import paike.core.edit.Piece;
import paike.core.model.Term;
import paike.core.model.Weeks;
import paike.core.text.BadValueException;
import paike.core.text.Message;
import paike.db.refusal.Refusal;
import paike.ejb.access.Right;
import paike.ejb.drafts.DraftView;
import paike.ejb.drafts.EditService;
import paike.ejb.drafts.Edited;
import paike.ejb.drafts.HintService;
import paike.ejb.timetables.TimetableContent;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.formats.value.WeekLists;
import paike.formats.weekly.Directory;
import paike.formats.weekly.Owner;
import paike.formats.weekly.Perspective;
import paike.web.account.Caller;
import paike.web.faces.Address;
import paike.web.faces.Notices;
import paike.web.faces.PageFailure;
import paike.web.faces.Query;
import paike.web.text.Say;
import paike.web.weekly.GridLinks;

/**
 * The draft editor. The page's script sends each click, drop or key as a command with one value. A move names the
 * meeting as this page last showed it, so the service refuses it if someone else has been quicker.
 */
@Named
@ViewScoped
public class EditorPage implements Serializable {

    private static final int MOST_FINDINGS = 5;

    @Inject
    private TimetableService timetables;

    @Inject
    private EditService edits;

    @Inject
    private HintService hints;

    @Inject
    private Caller caller;

    @Inject
    private Notices notices;

    @Inject
    private Say say;

    private TimetableSummary summary;
    private Desk desk;
    private @Nullable Hand hand;
    private @Nullable Impasse impasse;
    private @Nullable Edited done;
    private String command = "";
    private List<Message> problems = List.of();
    private String focus = "";

    @PostConstruct
    void open() {
        caller.require(Right.EDIT_DRAFTS);
        summary = timetables.summary(Query.number("id"));
        DraftView view = edits.open(summary.id());
        Perspective by = Query.optional("by").flatMap(Perspective::byId).orElse(Perspective.CLASS);
        long week = Query.optional("week").isPresent() ? Query.number("week") : 0;
        desk = new Desk(
                new GridLinks(
                        addressOf(summary.id()),
                        by,
                        Query.optional("of").orElse(""),
                        week >= 1 && week <= Weeks.MAX ? (int) week : 0),
                view);
        Query.optional("subject").ifPresent(subject -> {
            desk.follow(subject, view.draft());
            desk.refresh(view);
        });
    }

    private static Address addressOf(long id) {
        return Address.of("editor").with("id", id);
    }

    public void obey() {
        command = Query.text("command");
        String value = Query.optional("value").orElse("");
        if (command.equals("drop") && hand == null) {
            // The pick-up that began this drag was refused, and the page says why.
            return;
        }
        problems = List.of();
        done = null;
        focus = "";
        try {
            obey(value);
        } catch (Refusal refusal) {
            problems = Stream.concat(
                            Stream.of(refusal.problem()),
                            refusal.details().stream().limit(MOST_FINDINGS))
                    .toList();
            release();
            refresh();
        } catch (BadValueException e) {
            problems = List.of(e.problem());
        }
    }

    private void obey(String value) {
        long id = summary.id();
        switch (command) {
            case "pick" -> desk.card(value).ifPresent(this::pick);
            case "release" -> release();
            case "weeks" -> inHand().ifPresent(held -> chooseWeeks(held, value));
            case "drop" ->
                inHand().flatMap(held -> item(held.spots(), value)).ifPresent(spot -> drop(spot, desk.room()));
            case "room" ->
                inHand().stream()
                        .flatMap(held -> held.rooms().stream())
                        .filter(choice -> choice.room().code().equals(value))
                        .findFirst()
                        .ifPresent(choice -> drop(choice.spot(), value));
            case "way" ->
                Optional.ofNullable(impasse)
                        .flatMap(refused -> item(refused.ways(), value))
                        .ifPresent(way -> move(way.offer().moves()));
            case "unplace" -> desk.card(value).ifPresent(card -> move(List.of(Move.unplace(chosenOf(card)))));
            case "pin" -> desk.card(value).ifPresent(this::togglePin);
            case "pinAll" -> pinAll(Boolean.parseBoolean(value));
            case "undo" -> finish(edits.undo(id));
            case "redo" -> finish(edits.redo(id));
            case "adopt" -> finish(edits.adoptData(id));
            case "copy" -> openDraft(edits.copy(id), "editor.copied");
            case "search" -> {
                desk.searchTray(value);
                refresh();
            }
            default -> throw PageFailure.missing();
        }
    }

    private static <T> Optional<T> item(List<T> list, String index) {
        return IntStream.range(0, list.size())
                .filter(i -> Integer.toString(i).equals(index))
                .mapToObj(list::get)
                .findFirst();
    }

    private Optional<Hand> inHand() {
        return Optional.ofNullable(hand);
    }

    private void pick(Card card) {
        DraftView view = edits.open(summary.id());
        if (desk.getState().tray().items().stream()
                .anyMatch(item -> !item.own() && item.card().equals(card))) {
            desk.follow(card.piece().subject(), view.draft());
        }
        desk.refresh(view);
        Weeks changeable = view.draft().changeable(card.piece()).weeks();
        hold(view.draft().term(), card, changeable, changeable);
    }

    private void chooseWeeks(Hand held, String text) {
        Weeks chosen = text.isBlank()
                ? held.changeable()
                : WeekLists.parse(text, held.changeable()).intersection(held.changeable());
        if (chosen.isEmpty()) {
            throw new BadValueException("move.otherWeeks", held.changeable());
        }
        hold(refresh().draft().term(), held.card(), held.changeable(), chosen);
    }

    private void hold(Term term, Card card, Weeks changeable, Weeks chosen) {
        Piece piece = card.piece().in(chosen);
        HintService.Hints found = card.pinned() || chosen.isEmpty()
                ? new HintService.Hints(List.of(), Map.of())
                : hints.hints(summary.id(), piece, desk.room());
        hand = Hand.of(term, card, changeable, piece, found);
        impasse = null;
    }

    private void release() {
        inHand().ifPresent(held -> focus = held.card().key());
        hand = null;
        impasse = null;
    }

    private void drop(Hand.Spot spot, String room) {
        Hint hint = spot.hint();
        if (hint.kind() == Hint.Kind.HERE) {
            release();
            return;
        }
        if (!spot.isFree()) {
            HintService.Ways ways =
                    hints.ways(summary.id(), inHand().orElseThrow().piece(), hint.time(), room);
            hint = ways.hint();
            if (hint.kind() != Hint.Kind.FREE) {
                impasse = Impasse.of(refresh().draft(), room, ways);
                return;
            }
        }
        move(Objects.requireNonNull(hint.offer()).moves());
    }

    /** A card in the weeks chosen, if it is in hand, and otherwise in all that can be changed. */
    private Piece chosenOf(Card card) {
        Piece piece = inHand().filter(held -> held.card().equals(card))
                .map(Hand::piece)
                .orElseGet(() -> refresh().draft().changeable(card.piece()));
        // With nothing left to change, the service says why.
        return piece.weeks().isEmpty() ? card.piece() : piece;
    }

    private void move(List<Move> moves) {
        finish(edits.move(summary.id(), moves));
        focusOn(moves.get(0).result());
    }

    private void togglePin(Card card) {
        Piece piece = inHand().filter(held ->
                        held.card().equals(card) && !held.piece().weeks().equals(held.changeable()))
                .map(Hand::piece)
                .orElse(card.piece());
        finish(edits.pin(summary.id(), List.of(piece), !card.pinned()));
        focusOn(piece);
    }

    private void pinAll(boolean pinned) {
        List<Piece> pieces = desk.getState().sheet().cards().stream()
                .filter(card -> card.pinned() != pinned)
                .map(Card::piece)
                .toList();
        finish(edits.pin(summary.id(), pieces, pinned));
    }

    private void focusOn(Piece piece) {
        focus = desk.getState().sheet().cards().stream()
                .filter(card -> piece.sharesPlaceWith(
                                Objects.requireNonNull(card.piece().placement()))
                        && card.piece().weeks().overlaps(piece.weeks()))
                .map(Card::key)
                .findFirst()
                .orElse("");
    }

    private void finish(Edited edited) {
        release();
        if (edited.timetable() == summary.id()) {
            done = edited;
            refresh();
        } else {
            openDraft(edited.timetable(), "editor.forked");
        }
    }

    private void openDraft(long id, String notice) {
        GridLinks links = desk.getLinks();
        notices.succeed(
                say.text(notice, id, summary.id()),
                new GridLinks(addressOf(id), links.by(), links.of(), 0).toWeek(links.week()));
    }

    private DraftView refresh() {
        DraftView view = edits.open(summary.id());
        desk.refresh(view);
        return view;
    }

    public List<Owner> search(String words) {
        TimetableContent content = timetables.content(summary.id());
        return new Directory(
                        content.term(), content.placements(), desk.getLinks().by())
                .search(words);
    }

    public void choose(SelectEvent<String> chosen) {
        desk.getLinks().toOwner(desk.getLinks().by(), chosen.getObject()).open();
    }

    public List<Perspective> getPerspectives() {
        return List.of(Perspective.values());
    }

    public TimetableSummary getSummary() {
        return summary;
    }

    public Desk getDesk() {
        return desk;
    }

    public @Nullable Hand getHand() {
        return hand;
    }

    public @Nullable Impasse getImpasse() {
        return impasse;
    }

    /** What the last command stored, if anything. */
    public @Nullable Edited getDone() {
        return done;
    }

    public String getCommand() {
        return command;
    }

    public List<Message> getProblems() {
        return problems;
    }

    /** The key of the card that is to have the keyboard's focus. */
    public String getFocus() {
        return focus;
    }
}
