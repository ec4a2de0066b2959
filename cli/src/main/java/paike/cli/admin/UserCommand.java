package paike.cli.admin;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import paike.cli.ExitStatus;
import paike.cli.api.Accounts;
import paike.cli.server.Server;
import paike.core.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code paike user}. A password stands alone on standard output, for scripts. */
@Command(
        name = "user",
        subcommands = {UserCommand.Add.class, UserCommand.Password.class})
public final class UserCommand {

    @Command(name = "add")
    static final class Add extends ServerCommand {
        @Parameters(paramLabel = "NAME")
        private String name;

        @Option(names = "--role", paramLabel = "ROLE", required = true)
        private String role;

        @Option(names = "--department", paramLabel = "D")
        private @Nullable String department;

        @Override
        protected int run(Server server) throws IOException {
            String password = new Accounts(server.operator()).add(name, role, department);
            remark(Message.of("server.passwordOf", name));
            spec.commandLine().getOut().println(password);
            return ExitStatus.OK;
        }
    }

    @Command(name = "password")
    static final class Password extends ServerCommand {
        @Parameters(paramLabel = "NAME")
        private String name;

        @Override
        protected int run(Server server) throws IOException {
            String password = new Accounts(server.operator()).newPassword(name);
            remark(Message.of("server.passwordOf", name));
            spec.commandLine().getOut().println(password);
            return ExitStatus.OK;
        }
    }
}
