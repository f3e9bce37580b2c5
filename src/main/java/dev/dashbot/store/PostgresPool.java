package dev.dashbot.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.dashbot.base.Problem;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lends connections. It waits while all are busy, but refuses at once while the database is away. */
final class PostgresPool implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final int WAIT_MS = 500;
    private static final int MAX_WAITS = 60;

    private final PostgresDialer dialer;
    private final HikariDataSource pool;
    private final AtomicBoolean isProbing = new AtomicBoolean();
    private volatile boolean isAway;

    PostgresPool(PostgresDialer dialer) {
        this.dialer = dialer;
        HikariConfig config = new HikariConfig();
        config.setDataSource(dialer.source());
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(WAIT_MS);
        config.setValidationTimeout(WAIT_MS);
        config.setInitializationFailTimeout(-1);
        // A writer has to see what the one before it committed, whatever the database's default.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        // A server that vanishes within a write must not keep the others' turn.
        config.setConnectionInitSql("SET idle_in_transaction_session_timeout = '45s'");
        pool = new HikariDataSource(config);
    }

    /** For a call that found no connection, or lost its own. */
    static Problem outage() {
        return new Problem(
                Problem.Kind.UNAVAILABLE,
                "database_unavailable",
                "Dashbot has lost its database, and goes on by itself once PostgreSQL is back. Try again shortly.");
    }

    Connection borrow() throws SQLException {
        if (isAway) {
            probe();
        }
        for (int waits = 0; waits < MAX_WAITS; waits++) {
            try {
                return pool.getConnection();
            } catch (SQLTransientConnectionException none) {
                // Only a failure to connect is given as a cause.
                if (none.getCause() != null) {
                    probe();
                }
            }
        }
        throw outage();
    }

    @Override
    public void close() {
        pool.close();
    }

    /** Returns if the database answers. One caller tries at a time, so that a silent host holds up no queue. */
    private void probe() throws SQLException {
        if (!isProbing.compareAndSet(false, true)) {
            if (isAway) {
                throw outage();
            }
            return;
        }
        try {
            dialer.connect().close();
            isAway = false;
        } catch (Problem unreachable) {
            isAway = true;
            throw outage();
        } finally {
            isProbing.set(false);
        }
    }
}
