package paike.web.weekly;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.SelectEvent;
import paike.core.model.Weeks;
import paike.ejb.timetables.TimetableContent;
import paike.ejb.timetables.TimetableService;
import paike.ejb.timetables.TimetableSummary;
import paike.ejb.timetables.TimetableView;
import paike.formats.weekly.Departments;
import paike.formats.weekly.Directory;
import paike.formats.weekly.Lesson;
import paike.formats.weekly.Owner;
import paike.formats.weekly.Perspective;
import paike.web.faces.Address;
import paike.web.faces.Query;

/** A weekly grid of the timetable with an {@code id}, or of whichever is published for a {@code term}. */
@Named
@ViewScoped
public class GridPage implements Serializable {

    @Inject
    private TimetableService service;

    private TimetableSummary summary;
    private GridLinks links;
    private int weekCount;
    private WeekHeadings headings;
    private int ownerCount;
    private List<String> departments;
    private @Nullable OwnersWeek shown;
    private @Nullable Owner previous;
    private @Nullable Owner next;

    @PostConstruct
    void open() {
        Optional<String> term = Query.optional("term");
        long id = term.isPresent() ? service.requirePublished(term.get()) : Query.number("id");
        Address page = term.map(code -> Address.of("published").with("term", code))
                .orElse(Address.of("grid").with("id", id));
        TimetableView timetable = service.get(id);
        TimetableContent content = service.content(id);
        summary = timetable.summary();
        weekCount = content.term().weekCount();
        int week = week();
        headings = WeekHeadings.of(content.term().config(), week);

        Perspective by = Query.optional("by").flatMap(Perspective::byId).orElse(Perspective.CLASS);
        Directory directory = new Directory(content.term(), content.placements(), by);
        ownerCount = directory.size();
        departments = Departments.in(content.term(), by, Lesson.of(content.term(), content.placements()));
        Optional<String> wanted = Query.optional("of");
        Owner owner = wanted.map(directory::find).orElseGet(directory::first).orElse(null);
        links = new GridLinks(page, by, owner == null ? wanted.orElse("") : owner.key(), week);
        if (owner != null) {
            Weeks weeks = week == 0 ? Weeks.ALL : Weeks.of(week);
            shown = OwnersWeek.of(content, timetable.report().unplaced(), by, owner, weeks);
            previous = directory.beside(owner, -1);
            next = directory.beside(owner, 1);
        }
    }

    private int week() {
        long week = Query.optional("week").isPresent() ? Query.number("week") : 0;
        return week >= 1 && week <= weekCount ? (int) week : 0;
    }

    public List<Owner> search(String words) {
        TimetableContent content = service.content(summary.id());
        return new Directory(content.term(), content.placements(), links.by()).search(words);
    }

    public void choose(SelectEvent<String> chosen) {
        links.toOwner(links.by(), chosen.getObject()).open();
    }

    public List<Perspective> getPerspectives() {
        return List.of(Perspective.values());
    }

    /** Those of a lesson's people or rooms that its grid does not name already. */
    public List<Owner> others(List<Owner> owners, Perspective kind) {
        return owners.stream()
                .filter(owner -> kind != links.by() || !owner.key().equals(links.of()))
                .toList();
    }

    public List<String> getDepartments() {
        return departments;
    }

    public TimetableSummary getSummary() {
        return summary;
    }

    public GridLinks getLinks() {
        return links;
    }

    public int getWeekCount() {
        return weekCount;
    }

    public WeekHeadings getHeadings() {
        return headings;
    }

    public int getOwnerCount() {
        return ownerCount;
    }

    public @Nullable OwnersWeek getShown() {
        return shown;
    }

    public @Nullable Owner getPrevious() {
        return previous;
    }

    public @Nullable Owner getNext() {
        return next;
    }
}
