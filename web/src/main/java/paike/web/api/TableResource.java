package paike.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Locale;
import paike.core.model.Subject;
import paike.core.model.Time;
import paike.ejb.paging.Paging;
import paike.ejb.terms.SubjectView;
import paike.ejb.terms.TableService;
import paike.web.api.http.Answer;
import paike.web.api.http.Query;

/** A term's tables, page by page. */
@Path("v1")
@RequestScoped
public class TableResource {

    @Inject
    private TableService tables;

    @Context
    private UriInfo address;

    @GET
    @Path("terms/{code}/rooms")
    public Response rooms(@PathParam("code") String term) {
        return Answer.page(
                        tables.rooms(term, paging()),
                        room -> new Answer()
                                .with("code", room.code())
                                .with("name", room.name())
                                .with("campus", room.campus())
                                .with("building", room.building())
                                .with("type", room.type())
                                .with("seats", room.seats())
                                .with("enabled", room.enabled()))
                .ok();
    }

    @GET
    @Path("terms/{code}/small-classes")
    public Response smallClasses(@PathParam("code") String term) {
        return Answer.page(
                        tables.smallClasses(term, paging()),
                        smallClass -> new Answer()
                                .with("code", smallClass.code())
                                .with("size", smallClass.size())
                                .with("department", smallClass.department()))
                .ok();
    }

    @GET
    @Path("terms/{code}/classes")
    public Response classes(@PathParam("code") String term) {
        return Answer.page(
                        tables.classes(term, paging()),
                        teachingClass -> new Answer()
                                .with("name", teachingClass.name())
                                .with("size", teachingClass.size())
                                .with("subjects", teachingClass.subjects())
                                .with("weeklyMeetings", teachingClass.weeklyMeetings()))
                .ok();
    }

    @GET
    @Path("terms/{code}/teachers")
    public Response teachers(@PathParam("code") String term) {
        return Answer.page(
                        tables.teachers(term, paging()),
                        teacher -> new Answer()
                                .with("staffNumber", teacher.staffNumber())
                                .with("name", teacher.name())
                                .with("department", teacher.department())
                                .with("email", teacher.email()))
                .ok();
    }

    @GET
    @Path("terms/{code}/subjects")
    public Response subjects(@PathParam("code") String term) {
        return Answer.page(tables.subjects(term, paging()), TableResource::subject)
                .ok();
    }

    @GET
    @Path("terms/{code}/wishes")
    public Response wishes(@PathParam("code") String term) {
        return Answer.page(
                        tables.wishes(term, paging()),
                        wish -> time(wish.time())
                                .with("kind", wish.kind().name().toLowerCase(Locale.ROOT))
                                .with("target", wish.target())
                                .with("weeks", wish.weeks())
                                .with("strength", wish.strength().name().toLowerCase(Locale.ROOT)))
                .ok();
    }

    private Paging paging() {
        return new Query(address).paging();
    }

    private static Answer subject(SubjectView view) {
        Subject subject = view.subject();
        return new Answer()
                .with("code", subject.code())
                .with("course", subject.course())
                .with("courseCode", subject.courseCode())
                .with("credit", subject.credit())
                .with("teachers", subject.teachers())
                .with("teacherNames", view.teachers())
                .with("smallClasses", subject.smallClasses())
                .with("headCount", view.headCount())
                .with(
                        "parts",
                        subject.parts(),
                        part -> new Answer()
                                .with("weeks", part.weeks())
                                .with("periodsPerWeek", part.periodsPerWeek())
                                .with("block", part.block()))
                .with("periods", subject.periods())
                .with("roomType", subject.roomNeed().type())
                .with("campus", subject.roomNeed().campus())
                .with("building", subject.roomNeed().building())
                .with("room", subject.roomNeed().room())
                .with("fixedTimes", subject.fixedTimes(), TableResource::time)
                .with("department", subject.department());
    }

    private static Answer time(Time time) {
        return new Answer()
                .with("day", time.day())
                .with("firstPeriod", time.firstPeriod())
                .with("lastPeriod", time.lastPeriod());
    }
}
