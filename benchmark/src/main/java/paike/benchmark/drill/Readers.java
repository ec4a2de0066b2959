package paike.benchmark.drill;

import static paike.benchmark.drill.Violation.require;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import paike.cli.api.Api;
import paike.cli.api.Reply;

/** Reads the published timetable over and over. It must always be a whole draft, and never an earlier one than before. */
final class Readers {
    private Api reader;
    private final List<List<String>> drafts = new CopyOnWriteArrayList<>();
    private int seen = -1;
    private long reads;

    Readers(Api reader) {
        this.reader = reader;
    }

    synchronized void moveTo(Api otherNode) {
        reader = otherNode;
    }

    /** A draft that may be published from now on. */
    void allow(String csv) {
        drafts.add(rowsOf(csv));
    }

    synchronized void read() throws IOException {
        Reply reply = reader.get(Round.TERM + "/published/timetable.csv");
        if (reply.status() == HttpURLConnection.HTTP_NOT_FOUND && seen < 0) {
            return;
        }
        int draft = drafts.indexOf(rowsOf(Bystanders.bodyOf(reply)));
        require(draft >= 0, "A reader saw a timetable that is none of the drafts");
        require(draft >= seen, "A reader saw the timetable of round %d after that of %d", draft + 1, seen + 1);
        seen = draft;
        reads++;
    }

    synchronized void requireLatest() throws IOException {
        read();
        require(seen == drafts.size() - 1, "Readers do not get the timetable that was published");
    }

    synchronized long reads() {
        return reads;
    }

    private static List<String> rowsOf(String csv) {
        return csv.lines().sorted().toList();
    }
}
