package paike.formats.push;

import paike.formats.column.Column;
import paike.formats.column.SheetKind;

/** What a request calls the tables and columns of sheets. */
final class Fields {

    private Fields() {}

    static String of(SheetKind table) {
        return switch (table) {
            case TASKS -> "subjects";
            case SMALL_CLASSES -> "smallClasses";
            default -> table.id();
        };
    }

    /** A row of a request, from 0. */
    static String of(SheetKind table, int index) {
        return of(table) + "[" + index + "]";
    }

    static String of(Column column) {
        return switch (column) {
            case SUBJECT, ROOM_CODE, CLASS_NAME -> "code";
            case COURSE_CODE -> "courseCode";
            case TEACHER_NAMES, STAFF_NUMBERS -> "teachers";
            case CLASSES -> "smallClasses";
            case HEAD_COUNT -> "headCount";
            case HOURS -> "periodsPerWeek";
            case TOTAL_HOURS -> "scheduled";
            case NEEDED_TYPE -> "roomType";
            case FIXED_TIMES -> "fixedTimes";
            case ROOM_NAME -> "name";
            case ROOM_TYPE -> "type";
            case STAFF_NUMBER -> "staffNumber";
            case WISH_KIND -> "kind";
            case WISH_PERIODS -> "firstPeriod";
            case WISH_STRENGTH -> "strength";
            default -> column.id().substring(column.id().indexOf('.') + 1);
        };
    }
}
