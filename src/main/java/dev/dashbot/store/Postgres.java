package dev.dashbot.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Resources;
import dev.dashbot.secret.Sealer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleCallbackDecorator;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** A team's database, at this release's schema. A lock is an advisory lock, on a connection of its own. */
final class Postgres implements Engine {
    /** No name's lock is negative. */
    private static final long SET_UP_LOCK = -7878;

    private final PostgresDialer dialer;
    private final PostgresPool pool;
    private final Jdbi jdbi;

    /** Opens connections outside the pool, for those who keep one long. */
    private final Jdbi direct;

    private Postgres(DatabaseUrl url) {
        dialer = new PostgresDialer(url);
        direct = Jdbi.create(dialer::connect);
        setUp(url);
        pool = new PostgresPool(dialer);
        jdbi = Jdbi.create(pool::borrow).setHandleCallbackDecorator(new Outages());
    }

    static Engine open(DatabaseUrl url) {
        return new Postgres(url);
    }

    @Override
    public Jdbi jdbi() {
        return jdbi;
    }

    @Override
    public void freeze(Handle transaction) {
        transaction.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    }

    @Override
    public Optional<Locks.Held> tryLock(long number) {
        // Those who wait ask through the pool, and so open no connections.
        if (!jdbi.withHandle(handle -> isGranted(handle, "pg_try_advisory_xact_lock", number))) {
            return Optional.empty();
        }
        Handle own = direct.open();
        boolean isHeld = false;
        try {
            isHeld = isGranted(own, "pg_try_advisory_lock", number);
            return isHeld ? Optional.of(own::close) : Optional.empty();
        } finally {
            if (!isHeld) {
                own.close();
            }
        }
    }

    @Override
    public void discard(Connection connection) {
        pool.discard(connection);
    }

    @Override
    public Peers peers(Sealer sealer) {
        return new PostgresPeers(jdbi, dialer, sealer);
    }

    @Override
    public void close() {
        pool.close();
    }

    private static boolean isGranted(Handle handle, String function, long number) {
        return handle.select("SELECT " + function + "(?)", number)
                .mapTo(Boolean.class)
                .one();
    }

    /** Servers that start at once take turns. The lock ends with its connection. */
    private void setUp(DatabaseUrl url) {
        try (Handle handle = direct.open()) {
            handle.select("SELECT 1 FROM pg_advisory_lock(?)", SET_UP_LOCK)
                    .mapTo(Integer.class)
                    .one();
            if (!Schema.isCurrent(handle, "The database at " + url, "database in DASHBOT_DB")) {
                Schema.migrate(dialer.source(), Schema.VERSION);
            }
            if (handle.select("SELECT to_regproc('announce_write') IS NULL")
                    .mapTo(Boolean.class)
                    .one()) {
                String script =
                        new String(Resources.find("db/postgres/announce.sql").orElseThrow(), UTF_8);
                handle.useTransaction(transaction -> transaction.execute(script));
            }
        } catch (JdbiException | FlywayException e) {
            throw sqlCause(e)
                    .map(dialer::explain)
                    .orElseGet(() -> Problem.conflict(
                            "unreadable_database",
                            "The database at %s holds tables that Dashbot didn't make. Name an empty one in DASHBOT_DB."
                                    .formatted(url)));
        }
    }

    private static Optional<SQLException> sqlCause(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .findFirst();
    }

    /** Turns a connection that breaks within a transaction into a {@link Problem}. */
    private static final class Outages implements HandleCallbackDecorator {
        @Override
        public <R, X extends Exception> HandleCallback<R, X> decorate(HandleCallback<R, X> work) {
            return handle -> {
                try {
                    return work.withHandle(handle);
                } catch (JdbiException e) {
                    throw sqlCause(e).filter(Outages::isLoss).isPresent() ? PostgresPool.outage() : e;
                }
            };
        }

        /** Class 08 is a broken connection, and 57P a shutdown. The pool gives no state for one that it has closed. */
        private static boolean isLoss(SQLException failure) {
            String state = failure.getSQLState();
            return state == null || state.startsWith("08") || state.startsWith("57P");
        }
    }
}
