package paike.ear.harness;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;

/** A test that starts, stops or backs up the embedded database, or speaks its dialect. It is skipped on {@link Oracle}. */
@Retention(RetentionPolicy.RUNTIME)
@DisabledIfEnvironmentVariable(named = Oracle.URL, matches = ".+", disabledReason = "It needs the embedded PostgreSQL")
public @interface NeedsPostgres {}
