package paike.ejb.pull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.InvalidPathException;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.ejb.settings.Installation;

/** Each term's drop folder, as the settings have it. */
@ApplicationScoped
public class DropFolders {

    @Inject
    private Installation settings;

    /** A term's code has nothing in it that a path would read. */
    public DropFolder of(String term) {
        String wanted = settings.text("paike.pull.folder").orElse("drop");
        try {
            return new DropFolder(
                    settings.file().resolveSibling(wanted).resolve(term),
                    settings.duration("paike.pull.quiet", "1m"),
                    settings.text("paike.pull.marker").orElse(""));
        } catch (InvalidPathException e) {
            throw Refusal.conflict("pull.folderUnusable", Text.abbreviate(e.getInput(), Text.REMARK));
        }
    }
}
