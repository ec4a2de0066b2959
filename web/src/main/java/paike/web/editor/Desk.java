package paike.web.editor;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paike.core.edit.Draft;
import paike.core.model.Weeks;
import paike.core.score.Score;
import paike.ejb.drafts.DraftView;
import paike.ejb.drafts.EditView;
import paike.formats.weekly.Directory;
import paike.formats.weekly.Owner;
import paike.formats.weekly.Perspective;
import paike.web.weekly.GridLinks;

/** What the editor page shows of a timetable: whose week, and that week as it is now. */
public final class Desk implements Serializable {

    private static final long serialVersionUID = 1L;

    private GridLinks links;
    private @Nullable Owner owner;
    private @Nullable Owner previous;
    private @Nullable Owner next;
    private int ownerCount;
    private String search = "";
    private State state;

    /** All that an edit, by anyone, may change. */
    public record State(
            Sheet sheet,
            Tray tray,
            int days,
            int weekCount,
            Weeks past,
            long periodsUnplaced,
            Score score,
            boolean dataChanged,
            List<EditView> recent,
            @Nullable EditView undo,
            @Nullable EditView redo)
            implements Serializable {}

    Desk(GridLinks wanted, DraftView view) {
        links = wanted;
        turnTo(wanted.by(), wanted.of(), view.draft());
        state = stateOf(view);
    }

    /** Shows the week of an owner, or of the first if there is no such one. */
    private void turnTo(Perspective by, String key, Draft draft) {
        Directory directory = new Directory(draft.term(), draft.placements(), by);
        Optional<Owner> found = directory.find(key).or(directory::first);
        owner = found.orElse(null);
        previous = found.map(shown -> directory.beside(shown, -1)).orElse(null);
        next = found.map(shown -> directory.beside(shown, 1)).orElse(null);
        ownerCount = directory.size();
        int week = links.week() <= draft.term().weekCount() ? links.week() : 0;
        links = new GridLinks(links.page(), by, found.map(Owner::key).orElse(""), week);
    }

    /** Turns to a week in which a subject would stand, unless that is shown already. */
    void follow(String code, Draft draft) {
        draft.term().subject(code).ifPresent(subject -> {
            if (!links.by().keysOf(subject).contains(links.of())) {
                Stream.of(links.by(), Perspective.CLASS, Perspective.TEACHER)
                        .filter(by -> !by.keysOf(subject).isEmpty())
                        .findFirst()
                        .ifPresentOrElse(
                                by -> turnTo(by, by.keysOf(subject).get(0), draft), () -> toRoomOf(code, draft));
            }
        });
    }

    private void toRoomOf(String subject, Draft draft) {
        draft.placements().stream()
                .filter(row -> row.subject().equals(subject) && row.hasRoom())
                .findFirst()
                .ifPresent(row -> turnTo(Perspective.ROOM, row.room(), draft));
    }

    void searchTray(String words) {
        search = words.strip();
    }

    void refresh(DraftView view) {
        state = stateOf(view);
    }

    private State stateOf(DraftView view) {
        Draft draft = view.draft();
        return new State(
                Sheet.of(draft, links.by(), links.of(), links.week() == 0 ? Weeks.ALL : Weeks.of(links.week())),
                Tray.of(draft, view.report().unplaced(), links.by(), links.of(), search),
                draft.term().grid().days(),
                draft.term().weekCount(),
                draft.past(),
                view.report().periodsUnplaced(),
                view.report().score(),
                view.dataChanged(),
                view.recent(),
                view.undo(),
                view.redo());
    }

    /** The card on the grid or in the tray that has this key. */
    Optional<Card> card(String key) {
        return Stream.concat(
                        state.sheet().cards().stream(),
                        state.tray().items().stream().map(Tray.Item::card))
                .filter(card -> card.key().equals(key))
                .findFirst();
    }

    /** The room to which a drop is bound: in a room's week that room, and otherwise none. */
    String room() {
        return links.by() == Perspective.ROOM ? links.of() : "";
    }

    public GridLinks getLinks() {
        return links;
    }

    public @Nullable Owner getOwner() {
        return owner;
    }

    public @Nullable Owner getPrevious() {
        return previous;
    }

    public @Nullable Owner getNext() {
        return next;
    }

    public int getOwnerCount() {
        return ownerCount;
    }

    public String getSearch() {
        return search;
    }

    public State getState() {
        return state;
    }
}
