package paike.cli.admin;

import java.io.IOException;
import java.util.Optional;
import paike.cli.ExitStatus;
import paike.cli.server.Server;
import paike.core.text.Message;
import picocli.CommandLine.Command;

/** {@code paike status}. It succeeds only if the application answers. */
@Command(name = "status")
public final class StatusCommand extends ServerCommand {
    @Override
    protected int run(Server server) throws IOException {
        print("server.serverState", state(server.serverProcess()));
        print(
                "server.databaseState",
                server.externalDatabase()
                        .map(url -> Message.of("server.external", url))
                        .orElse(state(server.databaseProcess())));
        if (server.answers()) {
            print("server.answers", server.operator().address());
            return ExitStatus.OK;
        }
        if (server.serverProcess().isPresent()) {
            print("server.silent", server.log());
        }
        return ExitStatus.FAILURE;
    }

    private static Message state(Optional<ProcessHandle> process) {
        return process.map(running -> Message.of("server.running", running.pid()))
                .orElse(Message.of("server.down"));
    }
}
