package dev.dashbot.store;

import java.util.Set;
import java.util.function.BiConsumer;

/** Follows the change log, so that it hears of other processes' changes as of this one's. */
public final class ChangeFeed implements AutoCloseable {
    private final Follower follower;
    private final Store store;
    private final BiConsumer<Kind, Set<String>> listener;
    private long seen;

    /** Tells the listener, on one thread, the ids that changes from now on touch. It must not block. */
    public ChangeFeed(Store store, BiConsumer<Kind, Set<String>> listener) {
        this.store = store;
        this.listener = listener;
        seen = store.read(tables -> tables.changeLog().lastSeq());
        follower = new Follower(store, "changes", this::catchUp);
    }

    @Override
    public void close() {
        follower.close();
    }

    private void catchUp() {
        long last = store.read(tables -> tables.changeLog().lastSeq());
        if (last > seen) {
            store.read(tables -> tables.changeLog().touched(seen, last)).forEach(listener);
            seen = last;
        }
    }
}
