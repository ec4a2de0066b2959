package paike.cli.solve;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;
import java.util.stream.Stream;
import paike.cli.Paike;

/** What a command printed, and its exit status. */
record Outcome(int status, String out, String err) {
    static final String ROOMS = "教室编号,座位数\nR1,60\nR2,30\n";
    static final String TASKS = """
            教学班编号,课程名称,任课教师,教学班组成,教学班人数,周次,周学时
            S1,高等数学,王颖,会计1班,50,1-16,4
            S2,大学英语,王颖,会计2班,25,1-8,2
            """;

    static Outcome of(Object... args) {
        return in(Locale.ENGLISH, args);
    }

    static Outcome in(Locale locale, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
            int status = Paike.run(new PrintWriter(out), new PrintWriter(err), words);
            return new Outcome(status, out.toString(), err.toString());
        } finally {
            Locale.setDefault(before);
        }
    }
}
