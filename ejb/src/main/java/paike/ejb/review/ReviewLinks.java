package paike.ejb.review;

import paike.db.notices.Link;

/** The pages that notices of a review lead to. */
public final class ReviewLinks {

    private ReviewLinks() {}

    public static Link report(long timetable) {
        return Link.to("timetable").with("id", timetable);
    }

    public static Link review(long timetable) {
        return Link.to("review").with("id", timetable);
    }

    public static Link part(long timetable, String department) {
        return Link.to("part").with("id", timetable).with("department", department);
    }
}
