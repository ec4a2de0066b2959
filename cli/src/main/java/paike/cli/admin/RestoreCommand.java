package paike.cli.admin;

import paike.db.backup.BackupFile;
import picocli.CommandLine.Command;
import java.time.format.DateTimeFormatter;
import paike.cli.ExitStatus;
import java.io.IOException;
import java.util.Locale;
import paike.db.backup.Manifest;
import paike.db.schema.Migrations;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import paike.cli.server.Server;
import java.time.ZoneId;
import paike.cli.console.Notices;
/** {@code paike restore}. */
@Command(name = "restore")
public final class RestoreCommand extends ServerCommand {
    @Parameters(paramLabel = "FILE")
    private Path file;

    @Option(names = "--replace")
    private boolean replace;

    @Option(names = "--check")
    private boolean check;

    @Override
    protected int run(Server server) throws IOException {
        if (check) {
            try (BackupFile backup = BackupFile.open(file)) {
                report("server.backupSound", backup.manifest());
            }
        } else {
            report("server.restored", server.backups().restore(file, replace));
        }
        return ExitStatus.OK;
    }

    private void report(String key, Manifest backup) {
        String time = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT).format(backup.takenAt().atZone(ZoneId.systemDefault()));
        print(key, time, Notices.count(backup.totalRows()), Migrations.versionOf(backup.schema()));
    }
}
