package paike.db.term;

import jakarta.persistence.MappedSuperclass;
import paike.db.schema.Text;

/** A row that its code identifies within the term. An import updates by this code. */
@MappedSuperclass
public abstract class CodedRow extends TermRow {

    private String code;

    protected CodedRow() {}

    protected CodedRow(ConfigRow config, String code) {
        super(config);
        this.code = Text.checked(code, Text.NAME);
    }

    public String code() {
        return code;
    }
}
