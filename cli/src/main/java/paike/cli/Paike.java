package paike.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ResourceBundle;
import paike.cli.admin.StartCommand;
import paike.cli.admin.StatusCommand;
import paike.cli.admin.StopCommand;
import paike.cli.admin.TestCommand;
import paike.cli.admin.TokenCommand;
import paike.cli.admin.UserCommand;
import paike.cli.demo.DemoCommand;
import paike.cli.solve.CheckCommand;
import paike.cli.solve.ExperimentCommand;
import paike.cli.solve.ExportCommand;
import paike.cli.solve.SolveCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The {@code paike} command. A subcommand is a {@code Callable<Integer>} that returns an {@link ExitStatus}, and its
 * help is in the {@code help} bundle.
 */
@Command(
        name = "paike",
        subcommands = {
            DemoCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            ExportCommand.class,
            ExperimentCommand.class,
            StartCommand.class,
            StopCommand.class,
            StatusCommand.class,
            UserCommand.class,
            TokenCommand.class,
            TestCommand.class,
        })
public final class Paike {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    private Paike() {}

    public static void main(String[] args) {
        Charset terminal = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        Charset charset = terminal.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : terminal;
        System.exit(run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args));
    }

    /** Runs the command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine().setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError e) {
            return Failures.report(CommandException.failure("launcher.outOfMemory"), err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine() {
        return new CommandLine(new Paike())
                .setResourceBundle(ResourceBundle.getBundle("paike.messages.help"))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, args) -> Failures.reportUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, command.getErr()));
    }
}
