package paike.web.api.masterdata;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import paike.ejb.access.Right;
import paike.ejb.terms.TableService;
import paike.web.api.http.Items;
import paike.web.api.http.ListQuery;
import paike.web.api.http.Needs;

/** A term's tables, page by page. */
@Path("v1")
@RequestScoped
@Tag(name = "Master data")
public class TableResource {

    @Inject
    private TableService tables;

    @GET
    @Path("terms/{code}/rooms")
    @Needs(Right.READ_DATA)
    @Operation(summary = "List a term's rooms")
    public Items<RoomJson> listRooms(@PathParam("code") String term, @BeanParam ListQuery query) {
        return Items.of(tables.rooms(term, query.paging()), RoomJson::of);
    }

    @GET
    @Path("terms/{code}/small-classes")
    @Needs(Right.READ_DATA)
    @Operation(summary = "List a term's small classes")
    public Items<SmallClassJson> listSmallClasses(@PathParam("code") String term, @BeanParam ListQuery query) {
        return Items.of(tables.smallClasses(term, query.paging()), SmallClassJson::of);
    }

    @GET
    @Path("terms/{code}/classes")
    @Needs(Right.READ_DATA)
    @Operation(summary = "List a term's classes", description = "They follow from the subjects, and cannot be written.")
    public Items<ClassJson> listClasses(@PathParam("code") String term, @BeanParam ListQuery query) {
        return Items.of(tables.classes(term, query.paging()), ClassJson::of);
    }

    @GET
    @Path("terms/{code}/teachers")
    @Needs(Right.READ_DATA)
    @Operation(summary = "List a term's teachers")
    public Items<TeacherJson> listTeachers(@PathParam("code") String term, @BeanParam ListQuery query) {
        return Items.of(tables.teachers(term, query.paging()), TeacherJson::of);
    }

    @GET
    @Path("terms/{code}/subjects")
    @Needs(Right.READ_DATA)
    @Operation(summary = "List a term's subjects")
    public Items<SubjectJson> listSubjects(@PathParam("code") String term, @BeanParam ListQuery query) {
        return Items.of(tables.subjects(term, query.paging()), SubjectJson::of);
    }

    @GET
    @Path("terms/{code}/wishes")
    @Needs(Right.READ_DATA)
    @Operation(summary = "List a term's wishes")
    public Items<WishJson> listWishes(@PathParam("code") String term, @BeanParam ListQuery query) {
        return Items.of(tables.wishes(term, query.paging()), WishJson::of);
    }
}
