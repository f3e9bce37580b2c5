package dev.dashbot.store;

import dev.dashbot.secret.Sealer;
import java.sql.Connection;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** An open database, with all that differs between SQLite and PostgreSQL. */
interface Engine extends AutoCloseable {
    Jdbi jdbi();

    /** Comes first in a transaction that only reads, and makes all of it see one state. */
    void freeze(Handle transaction);

    /** Empty while another holds it. It ends with its process, at the latest. */
    Optional<Locks.Held> tryLock(long number);

    /** Takes a connection out of the pool for good. */
    void discard(Connection connection);

    Peers peers(Sealer sealer);

    @Override
    void close();
}
