package paike.benchmark.drill;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import paike.cli.api.Api;
import paike.cli.api.Reply;

/** Makes small writes all the time, and remembers those that were acknowledged. Each is a token, which must then work. */
final class Writers {
    private final Api admin;
    private final String account;
    private final Queue<String> tokens = new ConcurrentLinkedQueue<>();

    Writers(Api admin, String account) {
        this.admin = admin;
        this.account = account;
    }

    void write() throws IOException {
        Reply reply = admin.post("/accounts/" + account + "/tokens");
        Bystanders.bodyOf(reply);
        tokens.add(reply.json().getString("token"));
    }

    /** Returns how many there are. */
    int requireAllKept() throws IOException {
        for (String token : tokens) {
            int status = admin.as(token).get("/me").status();
            Violation.require(status == HttpURLConnection.HTTP_OK, "A token that was issued now gets %d", status);
        }
        return tokens.size();
    }
}
