package paike.ear.browser;

import static paike.ear.browser.InBrowser.csv;

import java.util.List;
import paike.formats.sheet.InputFile;

/** A made-up term of two subjects. */
final class SmallFiles {
    static final InputFile ROOMS = csv("rooms.csv", "教室编号,座位数", "R1,60");

    static final InputFile TASKS = csv(
            "tasks.csv",
            "教学班编号,课程名称,任课教师,教学班组成,教学班人数,周次,周学时,开课院系",
            "S1,高等数学,张老师,甲班,30,1-4,2,理学院",
            "S2,大学英语,李老师,乙班,30,1-4,2,外语学院");

    static final String TIMETABLE_HEADER = "subject,weeks,day,first_period,last_period,room";

    static final List<InputFile> WITH_TIMETABLE =
            List.of(ROOMS, TASKS, csv("timetable.csv", TIMETABLE_HEADER, "S1,1-4,1,1,2,R1", "S2,1-4,2,1,2,R1"));

    private SmallFiles() {}
}
