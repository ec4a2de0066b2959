package paike.benchmark.drill;

import static paike.benchmark.drill.Violation.jsonOf;
import static paike.benchmark.drill.Violation.require;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import paike.cli.api.Api;

/** A scheduled job that is set to go off a little later. */
record Alarm(Instant time, int turnsBefore) {
    private static final ZoneId TERMS_ZONE = ZoneId.of("Asia/Shanghai");
    private static final Duration GRACE = Duration.ofSeconds(8);

    static Alarm set(Api scheduler, Duration ahead) throws IOException {
        var alarm = new Alarm(Instant.now().plus(ahead).truncatedTo(ChronoUnit.SECONDS), turns(scheduler));
        Map<String, Object> job = Map.of(
                "kind",
                "clean_up",
                "enabled",
                true,
                "time",
                LocalTime.ofInstant(alarm.time, TERMS_ZONE).toString());
        jsonOf(scheduler.put(Round.TERM + "/jobs", Map.of("jobs", List.of(job))));
        return alarm;
    }

    void requireRangOnce(Api scheduler) throws IOException, InterruptedException {
        Thread.sleep(
                Math.max(0, Duration.between(Instant.now(), time.plus(GRACE)).toMillis()));
        int turns = turns(scheduler) - turnsBefore;
        require(turns == 1, "The job that was set for %s has run %d times", time, turns);
    }

    private static int turns(Api scheduler) throws IOException {
        return jsonOf(scheduler.get(Round.TERM + "/jobs/history")).getInt("total");
    }
}
