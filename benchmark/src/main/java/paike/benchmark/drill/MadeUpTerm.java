package paike.benchmark.drill;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paike.formats.sheet.InputFile;

/** An easy term in which every course is named for the round that imported it, so that a mix of two rounds shows. */
final class MadeUpTerm {
    static final int SUBJECTS = 600;

    private static final int ROOMS = 60;
    private static final int CLASSES = 100;
    private static final int TEACHERS = 149;

    private MadeUpTerm() {}

    static String course(int round) {
        return "第" + round + "轮";
    }

    static List<InputFile> files(int round) {
        return List.of(
                sheet("rooms.csv", "教室编号,最大上课容纳人数", ROOMS, room -> "R" + room + ",60"),
                sheet(
                        "tasks.csv",
                        "教学班编号,课程名称,任课教师,教学班组成,教学班人数,周次,周学时",
                        SUBJECTS,
                        subject -> String.join(
                                ",",
                                "S" + subject,
                                course(round),
                                "T" + subject % TEACHERS,
                                "C" + subject % CLASSES,
                                "50,1-16,2")));
    }

    private static InputFile sheet(String name, String header, int rows, IntFunction<String> row) {
        String text = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
        return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
