package dev.dashbot.store;

import dev.dashbot.base.Problem;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;

/** Which version of the tables a database has, and the way to this release's. */
final class Schema {
    /** The number of the last file in db/migration. Knowing it spares an up-to-date start the loading of Flyway. */
    static final int VERSION = 7;

    /** The code of the refusal to touch a newer release's database. */
    static final String TOO_NEW = "newer_database";

    private Schema() {}

    static boolean isCurrent(Handle database, String name, String setting) {
        return versionOf(database, name, setting) == VERSION;
    }

    /** Only reads; 0 for an empty database. Throws a {@link Problem} for a database that a newer release has written. */
    static int versionOf(Handle database, String name, String setting) {
        boolean hasHistory = database.queryMetadata(metadata ->
                        metadata.getTables(null, metadata.getConnection().getSchema(), "flyway_schema_history", null))
                .mapToMap()
                .findFirst()
                .isPresent();
        int version = !hasHistory
                ? 0
                : database.createQuery("SELECT COALESCE(MAX(CAST(version AS INTEGER)), 0) FROM flyway_schema_history")
                        .mapTo(Integer.class)
                        .one();
        if (version > VERSION) {
            throw Problem.conflict(
                    TOO_NEW,
                    "%s was written by a newer release of Dashbot (format %d; this one reads up to %d), and was left untouched. Upgrade Dashbot, or name another %s."
                            .formatted(name, version, VERSION, setting));
        }
        return version;
    }

    static void migrate(DataSource source, int version) {
        Flyway.configure()
                .dataSource(source)
                .target(Integer.toString(version))
                .load()
                .migrate();
    }
}
