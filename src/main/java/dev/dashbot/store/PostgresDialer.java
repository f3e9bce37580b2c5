package dev.dashbot.store;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Problem;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import javax.sql.DataSource;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** Makes connections to PostgreSQL, and says why it can't. */
final class PostgresDialer {
    /** The fetch size keeps the driver from holding a whole result, of which a page may read only the start. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "ApplicationName", "dashbot",
            "connectTimeout", "3",
            "loginTimeout", "10",
            "socketTimeout", "60",
            "tcpKeepAlive", "true",
            "defaultRowFetchSize", "32",
            "logServerErrorDetail", "false");

    /** The driver's names for options of psql's. */
    private static final Map<String, String> ALIASES = Map.of(
            "application_name", "ApplicationName",
            "connect_timeout", "connectTimeout",
            "channel_binding", "channelBinding");

    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final DatabaseUrl url;

    PostgresDialer(DatabaseUrl url) {
        this.url = url;
        source.setServerNames(new String[] {url.host()});
        source.setPortNumbers(new int[] {url.port()});
        source.setDatabaseName(url.name());
        source.setUser(System.getProperty("user.name"));
        Map<String, String> options = new HashMap<>(DEFAULTS);
        url.options().forEach((name, value) -> options.put(ALIASES.getOrDefault(name, name), value));
        options.forEach(this::set);
    }

    DataSource source() {
        return source;
    }

    /** One that is in no pool. */
    Connection connect() {
        try {
            return source.getConnection();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    Problem explain(SQLException failure) {
        String remedy = switch (requireNonNullElse(failure.getSQLState(), "")) {
            case "28P01", "28000", "08004" -> "Check the user, the password and sslmode in DASHBOT_DB.";
            case "3D000" -> "Create the database, or name another in DASHBOT_DB.";
            case "42501" -> "Make the user in DASHBOT_DB the database's owner.";
            default -> "Check that PostgreSQL is running, and that DASHBOT_DB is right.";
        };
        String reason = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("^(FATAL|ERROR): | Check that the hostname.*|\\.$", "")
                .replaceAll("\\.$", "");
        String password = url.options().getOrDefault("password", "");
        return new Problem(
                Problem.Kind.UNAVAILABLE,
                "database_unavailable",
                "The database at %s can't be used: %s. %s"
                        .formatted(url, password.isEmpty() ? reason : reason.replace(password, "••••••"), remedy));
    }

    private void set(String name, String value) {
        PGProperty property = PGProperty.forName(name);
        if (property == null) {
            throw Problem.invalid(
                    "invalid_setting",
                    "DASHBOT_DB has an option after its \"?\" that PostgreSQL's JDBC driver doesn't know. Check its spelling, as in ?sslmode=require.");
        }
        source.setProperty(property, value);
    }
}
