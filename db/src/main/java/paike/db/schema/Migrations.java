package paike.db.schema;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Brings a database up to this program's schema. */
public final class Migrations {

    private Migrations() {}

    public static void apply(DataSource database) {
        Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(database)
                .locations("classpath:paike/db/postgresql")
                .failOnMissingLocations(true)
                // The server may have made its timer table first, and Flyway takes a schema with tables for a foreign
                // one.
                .baselineOnMigrate(true)
                .baselineVersion("0")
                // By default Flyway would let this program run on the schema of a later one.
                .ignoreMigrationPatterns(new String[0])
                .load()
                .migrate();
    }
}
