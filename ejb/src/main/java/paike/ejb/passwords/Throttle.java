package paike.ejb.passwords;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import paike.db.account.Account;
import paike.db.refusal.Refusal;
import paike.db.schema.Text;
import paike.ejb.accounts.Accounts;
import paike.ejb.settings.Installation;

/**
 * Keeps tries at a password within the {@link TryLimits}. A name that no account has is treated like any other, so a pause
 * tells nothing. A try that is not heard does not count, so a pause ends by itself; a new password ends it at once.
 */
@ApplicationScoped
public class Throttle {

    @Inject
    private Installation settings;

    @Inject
    private Accounts accounts;

    @Inject
    private WrongPasswords wrongPasswords;

    /**
     * Runs the check of a sign-in, or refuses if there have been too many wrong ones.
     *
     * @param mark what the browser was given by {@link #markFor}, or any other text
     * @param check empty for a wrong password
     */
    public <T> Optional<T> signIn(String name, String address, String mark, Supplier<Optional<T>> check) {
        Optional<Account> account = accounts.named(name);
        Optional<String> hash = account.flatMap(Account::passwordHash);
        String target = target(name, hash);
        Try next = hash.flatMap(key -> BrowserMark.verify(mark, key))
                .map(browser -> Try.byKnown(target, browser))
                .orElseGet(() -> new Try(target, address));
        return hear(next, check, () -> account.ifPresent(known -> wrongPasswords.logPause(known.name(), address)));
    }

    /** Likewise for someone who is signed in, and is asked for their password again. */
    public <T> Optional<T> confirm(Account account, Supplier<Optional<T>> check) {
        Try next = Try.byKnown(target(account.name(), account.passwordHash()), "session");
        return hear(next, check, () -> wrongPasswords.logPause(account.name(), ""));
    }

    /** For a browser that has just given this account's password. */
    public String markFor(String name) {
        return accounts.named(name)
                .flatMap(Account::passwordHash)
                .map(BrowserMark::issue)
                .orElse("");
    }

    private <T> Optional<T> hear(Try next, Supplier<Optional<T>> check, Runnable whenPauseBegins) {
        TryLimits limits = TryLimits.of(settings);
        requireHearing(next, limits);
        Optional<T> result = check.get();
        // Guesses that were sent at once have all passed the first test. Those that end late must not learn their
        // result.
        requireHearing(next, limits);
        if (result.isPresent()) {
            wrongPasswords.forgive(next);
        } else {
            wrongPasswords.add(next, limits);
            pauseEnds(next, limits).ifPresent(end -> whenPauseBegins.run());
        }
        return result;
    }

    private void requireHearing(Try next, TryLimits limits) {
        Optional<Instant> end = pauseEnds(next, limits);
        if (end.isPresent()) {
            throw Refusal.conflict(
                    "passwords.paused",
                    Duration.between(Instant.now(), end.get()).toMinutes() + 1);
        }
    }

    private Optional<Instant> pauseEnds(Try next, TryLimits limits) {
        return limits.pauseEnds(next, wrongPasswords.since(Instant.now().minus(limits.window()), next));
    }

    private static String target(String name, Optional<String> passwordHash) {
        return Text.digest(passwordHash.orElse("") + " " + name);
    }
}
