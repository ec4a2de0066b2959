package paike.db.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import paike.db.schema.Row;
import paike.db.schema.Text;

/** A bearer token, of which only the digest is kept. Tokens are random and long, so a fast digest is enough. */
@Entity
@Table(name = "api_token")
public class ApiToken extends Row {

    @ManyToOne
    @JoinColumn(name = "account_id")
    private Account account;

    @Column(name = "digest")
    private String digest;

    @Column(name = "created_at")
    private Instant createdAt;

    protected ApiToken() {}

    public ApiToken(Account account, String token, Instant now) {
        this.account = account;
        this.digest = Text.digest(token);
        this.createdAt = now;
    }

    public Account account() {
        return account;
    }
}
