package paike.web.api.editing;

import paike.db.schema.Text;
import paike.ejb.masterdata.Outdated;
import paike.web.api.http.Precondition;

/** Versions for ETags that follow only one part of a term, so that a change elsewhere in it outdates nobody. */
final class Versions {
    private static final int LENGTH = 32;

    private Versions() {}

    static String of(Object content) {
        return Text.digest(content.toString()).substring(0, LENGTH);
    }

    static void require(Precondition precondition, String version) {
        if (!precondition.isMetBy(version)) {
            throw new Outdated();
        }
    }
}
