package paike.web.api.masterdata;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import paike.core.model.RoomNeed;
import paike.core.model.Subject;
import paike.core.model.Weeks;
import paike.ejb.terms.SubjectView;

@Schema(name = "Subject", description = "One course for one class (教学班)")
public record SubjectJson(
        String code,
        String course,
        @Nullable String courseCode,
        @Nullable Double credit,

        @Schema(description = "Their staff numbers, or the names of those who have none") @Nullable
        List<String> teachers,

        @Schema(readOnly = true) @Nullable List<String> teacherNames,

        @Schema(description = "Their codes; none for an elective") @Nullable
        List<String> smallClasses,

        @Nullable Integer headCount,

        @Schema(description = "Its hours. Parts add up, also where their weeks overlap")
        List<PartJson> parts,

        @Schema(description = "The periods to schedule in the whole term", readOnly = true) @Nullable
        Integer periods,

        @Schema(description = "`不排教室` if it needs no room") @Nullable
        String roomType,

        @Nullable String campus,
        @Nullable String building,

        @Schema(description = "One room's code or name. It overrides type, campus and building") @Nullable
        String room,

        @Schema(description = "Times that its meetings must take") @Nullable
        List<TimeJson> fixedTimes,

        @Nullable String department) {

    @Schema(name = "Part", description = "So many periods a week over some weeks")
    public record PartJson(
            Weeks weeks,
            int periodsPerWeek,

            @Schema(description = "A meeting's length; by default 2") @Nullable
            Integer block) {}

    static SubjectJson of(SubjectView view) {
        Subject subject = view.subject();
        RoomNeed need = subject.roomNeed();
        return new SubjectJson(
                subject.code(),
                subject.course(),
                subject.courseCode(),
                subject.credit(),
                subject.teachers(),
                view.teachers(),
                subject.smallClasses(),
                view.headCount(),
                subject.parts().stream()
                        .map(part -> new PartJson(part.weeks(), part.periodsPerWeek(), part.block()))
                        .toList(),
                subject.periods(),
                need.type(),
                need.campus(),
                need.building(),
                need.room(),
                subject.fixedTimes().stream().map(TimeJson::of).toList(),
                subject.department());
    }
}
