package paike.ejb.database;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import javax.sql.DataSource;
import paike.db.schema.Migrations;

/** Migrates the database when the application starts. Flyway commits by itself, so the container must not. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class Schema {

    @Resource(lookup = "jdbc/paike")
    private DataSource database;

    @PostConstruct
    void migrate() {
        Migrations.apply(database);
    }
}
