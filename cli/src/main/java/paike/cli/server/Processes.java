package paike.cli.server;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Runs other programs, and finds those that outlive the launcher. */
final class Processes {
    private static final Duration POLL = Duration.ofMillis(200);

    private Processes() {}

    /** How a program ended, and what it wrote to both streams. */
    record Result(boolean succeeded, String output) {}

    interface Condition {
        boolean holds() throws IOException;
    }

    /** Runs a program to its end. Its output goes to a file, since a server that it starts would hold a pipe open. */
    static Result run(List<String> command, Path folder) throws IOException {
        Path output = Files.createTempFile("paike", ".out");
        try {
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectInput(new File("/dev/null"))
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            // These would redirect PostgreSQL's and Payara's tools to some other installation.
            builder.environment().keySet().removeIf(name -> name.matches("PG[A-Z].*|AS_.*|PAIKE_DB_.*"));
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            int status = builder.start().waitFor();
            return new Result(status == 0, new String(Files.readAllBytes(output), StandardCharsets.UTF_8).strip());
        } catch (InterruptedException e) {
            throw interrupted();
        } finally {
            Files.delete(output);
        }
    }

    static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /**
     * The process that a pid file names, if it runs software from this home. After a crash the number may belong to
     * another process, or to a zombie, which has no command line.
     */
    static Optional<ProcessHandle> named(Path pidFile, Home home) throws IOException {
        String text;
        try {
            text = Files.readString(pidFile, StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        return text.lines()
                .findFirst()
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> belongsTo(process, home));
    }

    static boolean belongsTo(ProcessHandle process, Home home) {
        return process.info().commandLine().orElse("").contains(home.software() + File.separator);
    }

    /** Returns whether the condition came to hold in time. */
    static boolean await(Duration patience, Condition condition) throws IOException {
        long start = System.nanoTime();
        while (!condition.holds()) {
            if (System.nanoTime() - start > patience.toNanos()) {
                return false;
            }
            try {
                Thread.sleep(POLL.toMillis());
            } catch (InterruptedException e) {
                throw interrupted();
            }
        }
        return true;
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException();
    }
}
