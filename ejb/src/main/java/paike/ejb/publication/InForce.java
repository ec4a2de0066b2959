package paike.ejb.publication;

import paike.db.term.ConfigRow;

/** Names a term's revision in force, without its content. Whatever was made from it is good while this is the same. */
public record InForce(long term, String label, int revision) {

    public static InForce of(ConfigRow config) {
        return new InForce(config.id(), config.label(), config.revision());
    }
}
