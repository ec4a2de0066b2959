package paike.benchmark.drill;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import paike.cli.server.Server;

/** A {@code kill -9} that comes after a delay, unless it is called off first. */
final class Kill {
    private static final Duration POLL = Duration.ofMillis(100);

    enum Victim {
        SERVER,
        DATABASE,
        BOTH
    }

    private final AtomicBoolean decided = new AtomicBoolean();
    private final List<ProcessHandle> processes = new ArrayList<>();
    private final CompletableFuture<Void> done;

    Kill(Server server, Victim victim, Duration delay) throws IOException {
        if (victim != Victim.SERVER) {
            processes.add(server.databaseProcess().orElseThrow());
        }
        if (victim != Victim.DATABASE) {
            processes.add(server.serverProcess().orElseThrow());
        }
        done = CompletableFuture.runAsync(
                this::strike, CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS));
    }

    /** Kills a server, and returns once it is gone. */
    static void now(Server server) throws IOException {
        new Kill(server, Victim.SERVER, Duration.ZERO).done.join();
    }

    /** Calls it off and returns false, or returns true once its victims are gone. */
    boolean hasStruck() {
        if (decided.compareAndSet(false, true)) {
            return false;
        }
        done.join();
        return true;
    }

    private void strike() {
        if (!decided.compareAndSet(false, true)) {
            return;
        }
        // PostgreSQL's workers too, so that none can finish what it is writing.
        List<ProcessHandle> all = processes.stream()
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        // A killed process may never be reaped, and then only loses its command line.
        while (all.stream().anyMatch(process -> process.info().commandLine().isPresent())) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }
}
