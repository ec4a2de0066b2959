package paike.cli.admin;

import java.io.IOException;
import java.util.concurrent.Callable;
import paike.cli.console.Notices;
import paike.cli.server.Server;
import paike.cli.server.Settings;
import paike.core.text.Message;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that acts on the server that the environment and its settings file name. */
public abstract class ServerCommand implements Callable<Integer> {
    @Spec
    protected CommandSpec spec;

    /** Returns the exit status. */
    protected abstract int run(Server server) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run(new Server(Settings.read(System.getenv()), this::remark));
    }

    /** Writes a line of the result, to standard output. */
    protected final void print(String key, Object... values) {
        Notices.say(spec.commandLine().getOut(), key, values);
    }

    /** Writes a line that is no part of the result, to standard error. */
    protected final void remark(Message message) {
        Notices.say(spec.commandLine().getErr(), 0, message);
    }
}
