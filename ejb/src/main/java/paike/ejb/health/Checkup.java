package paike.ejb.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import paike.core.text.Message;
import paike.db.refusal.Refusal;
import paike.ejb.backup.BackupJob;
import paike.ejb.backup.Backups;
import paike.ejb.database.DatabaseWatch;
import paike.ejb.database.Heartbeat;
import paike.ejb.nodes.Membership;
import paike.ejb.nodes.Nodes;
import paike.ejb.settings.Installation;

/** Carries out the checks. It needs no caller, and no transaction. */
@ApplicationScoped
public class Checkup {
    private static final long MEGABYTE = 1 << 20;
    private static final long ENOUGH_MEGABYTES = 1024;
    private static final Duration OVERDUE = Duration.ofHours(1);

    @Inject
    private DatabaseWatch watch;

    @Inject
    private Heartbeat heartbeat;

    @Inject
    private Nodes nodes;

    @Inject
    private Membership membership;

    @Inject
    private Backups backups;

    @Inject
    private BackupJob backupJob;

    @Inject
    private Backlog backlog;

    @Inject
    private Installation settings;

    public Result of(Check check) {
        return switch (check) {
            case DATABASE -> result(check, !watch.isAway(), watch.outages());
            case TIMERS -> result(check, heartbeat.isBeating());
            case NODES -> result(check, nodes.count() >= membership.expected(), nodes.count(), membership.expected());
            case DISK -> disk();
            case BACKUPS -> watch.isAway() ? unknown(check) : backups();
            case PUBLICATIONS -> watch.isAway() ? unknown(check) : none(check, backlog.latePublications());
            case SENDING -> watch.isAway() ? unknown(check) : none(check, backlog.unsent());
        };
    }

    private Result disk() {
        Path home = Objects.requireNonNull(settings.file().getParent());
        Path fullest = Stream.of(home, backups.folder().path())
                .filter(Files::isDirectory)
                .min(Comparator.comparingLong(folder -> folder.toFile().getUsableSpace()))
                .orElse(home);
        long free = fullest.toFile().getUsableSpace() / MEGABYTE;
        return result(Check.DISK, free >= ENOUGH_MEGABYTES, String.format(Locale.ROOT, "%,d", free), fullest);
    }

    private Result backups() {
        try {
            return backupJob
                    .failure()
                    .map(reason -> new Result(Check.BACKUPS, false, reason))
                    .orElseGet(this::backupSchedule);
        } catch (Refusal refusal) {
            return new Result(Check.BACKUPS, false, refusal.problem());
        }
    }

    private Result backupSchedule() {
        return backups.due()
                .map(due -> result(Check.BACKUPS, due.plus(OVERDUE).isAfter(Instant.now())))
                .orElse(new Result(Check.BACKUPS, true, Message.of("checkup.backups.off")));
    }

    private static Result none(Check check, long count) {
        return result(check, count == 0, count);
    }

    private static Result unknown(Check check) {
        return new Result(check, false, Message.of("checkup.unknown"));
    }

    private static Result result(Check check, boolean ok, Object... values) {
        return new Result(check, ok, Message.of("checkup." + check.id() + (ok ? ".good" : ".bad"), values));
    }
}
