package paike.cli.term;

import java.util.ArrayList;
import java.util.List;
import paike.core.text.Message;
import paike.formats.input.Fault;

/** Files that cannot be used. The command prints each line and exits with status 2. */
public final class BadInput extends RuntimeException {
    private static final int FAULTS_SHOWN = 200;

    private final List<Message> lines;

    BadInput(List<Message> lines) {
        super(lines.toString());
        this.lines = List.copyOf(lines);
    }

    static BadInput of(List<Fault> faults) {
        List<Message> lines = new ArrayList<>();
        faults.stream().limit(FAULTS_SHOWN).forEach(fault -> lines.add(fault.describe()));
        if (faults.size() > FAULTS_SHOWN) {
            lines.add(Message.of("command.moreFaults", faults.size() - FAULTS_SHOWN));
        }
        return new BadInput(lines);
    }

    public List<Message> lines() {
        return lines;
    }
}
