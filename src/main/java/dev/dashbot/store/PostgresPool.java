package dev.dashbot.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.dashbot.base.Problem;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Lends connections. It waits while all are busy, but refuses at once while the database is away. */
final class PostgresPool implements AutoCloseable {
    private static final int CONNECTIONS = 8;
    private static final int WAIT_MS = 500;
    private static final int MAX_WAITS = 60;

    private final PostgresDialer dialer;
    private final HikariDataSource pool;
    private final ReentrantLock probing = new ReentrantLock();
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
                    isAway = true;
                    probe();
                }
            }
        }
        throw outage();
    }

    void discard(Connection connection) {
        pool.evictConnection(connection);
    }

    @Override
    public void close() {
        pool.close();
    }

    /** Returns if the database answers. One caller tries at a time, and a silent host holds the others up briefly. */
    private void probe() throws SQLException {
        try {
            if (!probing.tryLock(2 * WAIT_MS, TimeUnit.MILLISECONDS)) {
                throw outage();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw outage();
        }
        try {
            if (isAway) {
                dialer.connect().close();
                isAway = false;
            }
        } catch (Problem unreachable) {
            throw outage();
        } finally {
            probing.unlock();
        }
    }
}
