package paike.web.tables;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import paike.core.model.BellTimes;
import paike.core.model.Config;
import paike.core.model.Room;
import paike.core.model.RoomNeed;
import paike.core.model.SmallClass;
import paike.core.model.Teacher;
import paike.core.model.Wish;
import paike.ejb.access.Right;
import paike.ejb.terms.ClassView;
import paike.ejb.terms.SubjectView;
import paike.ejb.terms.TableService;
import paike.web.account.Caller;
import paike.web.faces.PagedRows;
import paike.web.faces.Query;

/** The pages of a term's tables. Each uses one of the row models. */
@Named
@ViewScoped
public class TablesPage implements Serializable {

    @Inject
    private TableService tables;

    @Inject
    private Caller caller;

    private String term;

    private final PagedRows<SubjectView> subjects = new PagedRows<>(paging -> tables.subjects(getTerm(), paging));
    private final PagedRows<Room> rooms = new PagedRows<>(paging -> tables.rooms(getTerm(), paging));
    private final PagedRows<SmallClass> smallClasses =
            new PagedRows<>(paging -> tables.smallClasses(getTerm(), paging));
    private final PagedRows<ClassView> classes = new PagedRows<>(paging -> tables.classes(getTerm(), paging));
    private final PagedRows<Teacher> teachers = new PagedRows<>(paging -> tables.teachers(getTerm(), paging));
    private final PagedRows<Wish> wishes = new PagedRows<>(paging -> tables.wishes(getTerm(), paging));

    @PostConstruct
    void open() {
        term = Query.text("term");
        caller.require(Right.READ_DATA);
    }

    public List<String> holidays(Config config) {
        return config.calendar().holidays().stream()
                .sorted()
                .map(String::valueOf)
                .toList();
    }

    public Map<LocalDate, LocalDate> makeUpDays(Config config) {
        return new TreeMap<>(config.calendar().makeUpDays());
    }

    /** What a subject asks of its room besides the type. */
    public List<String> place(RoomNeed need) {
        return Stream.of(need.campus(), need.building(), need.room())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public List<BellTimes> bellTimes(Config config) {
        List<BellTimes> given = config.calendar().bellTimes();
        return given.isEmpty() ? List.of(BellTimes.standard(config.grid())) : given;
    }

    public String getTerm() {
        return term;
    }

    public PagedRows<SubjectView> getSubjects() {
        return subjects;
    }

    public PagedRows<Room> getRooms() {
        return rooms;
    }

    public PagedRows<SmallClass> getSmallClasses() {
        return smallClasses;
    }

    public PagedRows<ClassView> getClasses() {
        return classes;
    }

    public PagedRows<Teacher> getTeachers() {
        return teachers;
    }

    public PagedRows<Wish> getWishes() {
        return wishes;
    }
}
