package paike.db.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import paike.db.schema.Row;
import paike.db.schema.Text;

/** Ties a person whom a campus sign-in service vouches for to their account, whatever either is called later. */
@Entity
@Table(name = "campus_identity")
public class CampusIdentity extends Row {

    @ManyToOne
    @JoinColumn(name = "account_id")
    private Account account;

    private String provider;

    @SuppressWarnings("UnusedVariable") // Only queries read it.
    private String subject;

    @Column(name = "staff_number")
    private @Nullable String staffNumber;

    protected CampusIdentity() {}

    public CampusIdentity(Account account, String provider, String subject, String staffNumber) {
        this.account = account;
        this.provider = Text.checked(provider, Text.NAME);
        this.subject = Text.checked(subject, Text.NAME);
        this.staffNumber = Text.optional(staffNumber);
    }

    public Account account() {
        return account;
    }

    /** Whether someone whom that provider gives that staff number is this person, coming in by another door. */
    public boolean isAlsoKnownTo(String otherProvider, String number) {
        return !provider.equals(otherProvider) && number.equals(staffNumber);
    }

    public static boolean fits(String text) {
        return text.length() <= Text.NAME && Text.isStorable(text);
    }
}
