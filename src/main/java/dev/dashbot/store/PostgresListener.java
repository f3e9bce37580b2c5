package dev.dashbot.store;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Listens on the workspace's channel, and connects again after a loss. */
final class PostgresListener implements AutoCloseable {
    /** What pg_stat_activity calls a connection once it listens, by which the servers are counted. */
    static final String NAME = "dashbot listener";

    private static final Duration RETRY = Duration.ofMillis(500);
    private static final int WAIT_MS = 100;

    /** A connection that died without a word is found out by using it. */
    private static final Duration CHECK_EVERY = Duration.ofSeconds(5);

    private final CompletableFuture<Boolean> firstTry = new CompletableFuture<>();
    private final PostgresDialer dialer;
    private final Consumer<String> hearer;
    private final Thread thread = new DaemonThreads("postgres-listener").newThread(this::run);
    private volatile boolean isClosed;

    /** The hearer gets each payload, and an empty one, as for a write, whenever some may have been missed. */
    PostgresListener(PostgresDialer dialer, Consumer<String> hearer) {
        this.dialer = dialer;
        this.hearer = hearer;
    }

    /** Returns once it listens, or has failed to for the first time. */
    synchronized void start() {
        if (!firstTry.isDone()) {
            thread.start();
            firstTry.join();
        }
    }

    @Override
    public void close() {
        isClosed = true;
    }

    private void run() {
        while (!isClosed) {
            try (Connection connection = dialer.connect();
                    Statement statement = connection.createStatement()) {
                statement.execute("LISTEN dashbot");
                statement.execute("SET application_name = '" + NAME + "'");
                firstTry.complete(true);
                do {
                    hearer.accept("");
                    listenAWhile(connection.unwrap(PGConnection.class));
                } while (!isClosed && connection.isValid((int) CHECK_EVERY.toSeconds()));
            } catch (SQLException | Problem | VirtualMachineError lost) {
                firstTry.complete(false);
                hearer.accept("");
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    private void listenAWhile(PGConnection connection) throws SQLException {
        long start = System.nanoTime();
        while (!isClosed && System.nanoTime() - start < CHECK_EVERY.toNanos()) {
            for (PGNotification notification : connection.getNotifications(WAIT_MS)) {
                hearer.accept(notification.getParameter());
            }
        }
    }
}
