package dev.dashbot.store;

import dev.dashbot.secret.Sealer;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;

/** The workspace's database. Work passed to it runs in one transaction, and must not wait for the network. */
public final class Store implements AutoCloseable {
    private final Authors authors = new Authors();
    private final Engine engine;
    private final Jdbi jdbi;
    private final Sealer sealer;
    private final Peers peers;
    private final Writers writers;

    /** Throws a {@link dev.dashbot.base.Problem} if the database is too new, or was sealed with another key. */
    public Store(DataFolder folder, SecretKey key) {
        this(folder, Optional.empty(), key);
    }

    /** On PostgreSQL if a database is named, else on the folder's SQLite. */
    public Store(DataFolder folder, Optional<DatabaseUrl> database, SecretKey key) {
        if (database.isPresent()) {
            key.requireGiven();
        }
        engine = database.isPresent() ? Postgres.open(database.get()) : new SqliteEngine(folder);
        jdbi = engine.jdbi().registerArgument(new TextArguments());
        writers = new Writers(jdbi, engine::discard);
        try {
            sealer = sealer(folder, key);
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
        peers = engine.peers(sealer);
    }

    /** Whether processes with other data folders, or on other machines, may be using it. */
    public boolean isShared() {
        return !(engine instanceof SqliteEngine);
    }

    public Peers peers() {
        return peers;
    }

    public Authors authors() {
        return authors;
    }

    /** Throws a {@link dev.dashbot.base.Problem} while the database is away. */
    public void check() {
        read(tables -> tables.changeLog().lastSeq());
    }

    public Locks locks() {
        return new Locks(engine);
    }

    public <T> T read(Function<Tables, T> work) {
        return jdbi.withHandle(handle -> {
            boolean isNested = handle.isInTransaction();
            return handle.inTransaction(transaction -> {
                if (!isNested) {
                    engine.freeze(transaction);
                }
                return work.apply(new Tables(transaction, sealer, null));
            });
        });
    }

    /** Makes one change. If the work throws, nothing is changed; once this returns, the change is on the disk. */
    public <T> T write(Function<Tables, T> work) {
        return change(false, work);
    }

    /** Makes one change that {@link Undo} can take back. */
    public <T> T writeUndoably(Function<Tables, T> work) {
        return change(true, work);
    }

    /** Writes to the log of events. That is no change to the workspace, so the change log hears nothing of it. */
    public <T> T writeLog(Function<LogTable, T> work) {
        return writers.run(handle -> work.apply(new LogTable(handle)));
    }

    @Override
    public void close() {
        peers.close();
        engine.close();
    }

    /** Holds the writers' lock, so that two processes that start at once can't settle on two keys. */
    private Sealer sealer(DataFolder folder, SecretKey key) {
        return jdbi.inTransaction(handle -> {
            handle.execute("UPDATE change_counter SET last_seq = last_seq");
            Sealer checked = key.sealer(folder, SettingsTable.get(handle, SettingsTable.KEY_FINGERPRINT));
            SettingsTable.set(handle, SettingsTable.KEY_FINGERPRINT, checked.fingerprint());
            return checked;
        });
    }

    /** The work may run on another caller's thread, so its author goes with it. */
    private <T> T change(boolean undoable, Function<Tables, T> work) {
        String author = authors.current();
        return writers.run(handle -> authors.as(author, () -> {
            Change change = Change.begin(handle, undoable, author);
            T result = work.apply(new Tables(handle, sealer, change));
            change.finish();
            return result;
        }));
    }
}
