package paike.db.term;

import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import paike.db.schema.Row;

/** A row of a term's data. People edit these, so each carries a version. */
@MappedSuperclass
public abstract class TermRow extends Row {

    @Version
    private long version;

    @SuppressWarnings("UnusedVariable") // Only queries read it.
    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "config_id")
    private ConfigRow config;

    protected TermRow() {}

    protected TermRow(ConfigRow config) {
        this.config = config;
    }
}
