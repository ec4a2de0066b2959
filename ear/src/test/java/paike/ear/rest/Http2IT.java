package paike.ear.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Java's client, as it comes, offers HTTP/2 in its first request and speaks it from then on. */
class Http2IT {

    @Test
    void largeBodiesPassInBothDirectionsDuringAndAfterTheUpgrade() throws Exception {
        Office office = new Office();
        HttpClient client = HttpClient.newHttpClient();

        for (String room : List.of("R1", "R2", "R3")) {
            String body = " ".repeat(2_000_000) + "{\"items\": [{\"code\": \"" + room + "\", \"seats\": 60}]}";
            HttpResponse<String> stored = client.send(
                    office.scheduler
                            .request(office.term + "/rooms")
                            .PUT(BodyPublishers.ofString(body))
                            .build(),
                    BodyHandlers.ofString());
            assertThat(stored.body()).contains("\"added\":[\"" + room + "\"]");
        }

        String document = client.send(office.scheduler.request("/openapi.json").build(), BodyHandlers.ofString())
                .body();
        assertThat(document.equals(office.scheduler.get("/openapi.json").body()))
                .as("the same document as by HTTP/1.1")
                .isTrue();
    }
}
