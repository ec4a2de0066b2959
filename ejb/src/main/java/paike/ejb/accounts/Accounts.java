package paike.ejb.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import paike.db.account.Account;
import paike.db.account.ApiToken;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;

/** Finds stored accounts. */
@ApplicationScoped
class Accounts {

    @PersistenceContext
    private EntityManager entities;

    Optional<Account> named(String name) {
        if (!Text.isStorable(name)) {
            return Optional.empty();
        }
        return entities
                .createQuery("select a from Account a where a.name = :name", Account.class)
                .setParameter("name", name)
                .getResultList()
                .stream()
                .findAny();
    }

    Account require(String name) {
        return named(name).orElseThrow(() -> Refusal.notFound("refusal.noAccount", Text.quote(name)));
    }

    Optional<Account> holding(String token) {
        return entities
                .createQuery("select t from ApiToken t where t.digest = :digest", ApiToken.class)
                .setParameter("digest", Text.digest(token))
                .getResultList()
                .stream()
                .map(ApiToken::account)
                .findAny();
    }
}
