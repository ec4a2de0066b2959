package paike.benchmark.drill;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import paike.cli.CommandException;
import paike.cli.ExitStatus;
import paike.cli.api.Accounts;
import paike.cli.api.Api;
import paike.cli.server.Server;
import paike.cli.server.Settings;
import paike.cli.term.DurationConverter;
import paike.core.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * Takes a made-up term from import to publication again and again, with a kill set for a random moment of each phase. A
 * kill that its phase outruns is called off and does not count. The only remedy used is that of {@code paike start}.
 */
@Command(
        name = "paike drill",
        sortOptions = false,
        showDefaultValues = true,
        description = "Kill a server and its database at work, in a home of their own, and check that nothing is lost.")
public final class Drill implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--kills", description = "How many.")
    int kills = 20;

    @Option(names = "--seed", description = "Decides the victims, and how far into its phase each kill comes.")
    long seed = 1;

    @Option(
            names = "--outage",
            converter = DurationConverter.class,
            description = "How long the database stays away the first time that it dies alone.")
    Duration outage = Duration.ofSeconds(70);

    @Option(names = "--port", description = "Of the drill's server, on loopback.")
    int port = 8480;

    @Option(
            names = "--home",
            description = "A new folder, which is left behind for its logs. By default a temporary one.")
    @Nullable
    Path home;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private final Map<Round.Phase, Duration> lengths = new EnumMap<>(Round.Phase.class);
    private final List<Kill.Victim> victims = new ArrayList<>(List.of(Kill.Victim.values()));
    private final Random random = new Random();
    private int struck;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Drill()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (home != null && Files.exists(home)) {
            throw new ParameterException(spec.commandLine(), home + " exists. The drill needs a home of its own.");
        }
        Path folder = home == null ? Files.createTempDirectory("paike-drill") : home;
        var server =
                new Server(Settings.from(Map.of("PAIKE_HOME", folder.toString(), "PAIKE_PORT", "" + port)), step -> {});
        random.setSeed(seed);
        Collections.shuffle(victims, random);
        say("Seed %d, in %s", seed, folder);
        try {
            server.start();
            drill(server);
            return ExitStatus.OK;
        } catch (Violation | CommandException e) {
            say(
                    "FAILED after %d kills: %s%nThe server's log is %s",
                    struck, String.valueOf(e.getMessage()), server.log());
            return ExitStatus.FAILURE;
        } finally {
            server.stop();
        }
    }

    private void drill(Server server) throws IOException, InterruptedException {
        Api admin = server.operator();
        Api scheduler = account(admin, "scheduler");
        Api registrar = account(admin, "registrar");
        // Next year, since weeks that are past would keep their old timetable.
        LocalDate monday = LocalDate.now(ZoneOffset.UTC).plusYears(1).with(DayOfWeek.MONDAY);
        scheduler
                .post("/terms", Map.of("code", Round.CODE, "firstMonday", monday.toString()))
                .orFail();
        var readers = new Readers(account(admin, "reader"));
        var writers = new Writers(admin, "reader");
        int rounds = 0;
        long unanswered;
        try (var bystanders = new Bystanders(List.of(readers::read, writers::write))) {
            while (struck < kills) {
                var round = new Round(++rounds, scheduler, registrar, readers);
                for (Round.Phase phase : Round.Phase.values()) {
                    play(server, round, phase);
                    round.verify(phase);
                    bystanders.requireContent();
                }
            }
            unanswered = bystanders.unanswered();
        }
        int writes = writers.requireAllKept();
        List<Message> troubles = server.troubles().ofApplication();
        Violation.require(troubles.isEmpty(), "The application reports %s", troubles);
        say(
                "PASSED: %d kills in %d rounds. Every run finished, and every timetable was published once.",
                struck, rounds);
        say(
                "Beside them, all %d acknowledged writes were kept, all %d reads were whole, and %d calls got no answer or 503.",
                writes, readers.reads(), unanswered);
    }

    /** The first round only measures how long each phase takes. */
    private void play(Server server, Round round, Round.Phase phase) throws IOException, InterruptedException {
        Duration length = lengths.get(phase);
        Kill.Victim victim = victims.get(struck % victims.size());
        Duration delay = Duration.ofMillis(length == null ? 0 : (long) (random.nextDouble() * length.toMillis()));
        Kill kill = length == null || struck >= kills ? null : new Kill(server, victim, delay);
        Instant start = Instant.now();
        IOException cut = null;
        try {
            round.perform(phase);
        } catch (IOException e) {
            cut = e;
        }
        if (kill == null || !kill.hasStruck()) {
            Violation.require(cut == null, "The phase %s failed without a kill: %s", phase, String.valueOf(cut));
            lengths.put(phase, Duration.between(start, Instant.now()));
            return;
        }
        struck++;
        if (victim == Kill.Victim.DATABASE) {
            stayAway(server);
        }
        Instant restart = Instant.now();
        server.start();
        say(
                "%2d  %-8s  %5d ms into %-11s  back in %d s",
                struck,
                victim,
                delay.toMillis(),
                phase,
                Duration.between(restart, Instant.now()).toSeconds());
        round.inspect();
        round.perform(phase);
    }

    /** Long enough, the first time, for each of the application's timers to fail. */
    private void stayAway(Server server) throws IOException, InterruptedException {
        Thread.sleep(outage.toMillis());
        outage = Duration.ZERO;
        int status = server.operator().get("/terms").status();
        Violation.require(status == HttpURLConnection.HTTP_UNAVAILABLE, "Without a database the answer is %d", status);
    }

    private static Api account(Api admin, String role) throws IOException {
        var accounts = new Accounts(admin);
        accounts.add(role, role, null);
        return admin.as(accounts.newToken(role));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void say(String format, Object... values) {
        spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
    }
}
