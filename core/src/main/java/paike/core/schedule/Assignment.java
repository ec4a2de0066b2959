package paike.core.schedule;

/** Each meeting's start and room at one moment: a {@link Schedule} without its masks. It never changes. */
public final class Assignment {

    private final int[] starts;
    private final int[] rooms;

    public Assignment(int[] starts, int[] rooms) {
        this.starts = starts.clone();
        this.rooms = rooms.clone();
    }

    /** {@link Problem#NONE} if the meeting is unplaced. */
    public int start(int meeting) {
        return starts[meeting];
    }

    public int room(int meeting) {
        return rooms[meeting];
    }
}
