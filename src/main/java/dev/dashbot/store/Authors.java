package dev.dashbot.store;

import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Knows whom a thread works for, so that every change names its author without each service passing that along. */
public final class Authors {
    private final ThreadLocal<String> current = ThreadLocal.withInitial(() -> "");

    Authors() {}

    /** Does the work on this thread, with its changes made in the author's name. */
    public <T> T as(String author, Supplier<T> work) {
        String before = current.get();
        current.set(author);
        try {
            return work.get();
        } finally {
            current.set(before);
        }
    }

    public void as(String author, Runnable work) {
        as(author, () -> {
            work.run();
            return author;
        });
    }

    /** Runs each piece of work in the name of whoever hands it in. */
    public Executor carrying(Executor executor) {
        return work -> {
            String author = current.get();
            executor.execute(() -> as(author, work));
        };
    }

    /** Runs work at once, on whichever thread hands it in, in the name of the present author. */
    public Executor pinned() {
        String author = current.get();
        return work -> as(author, work);
    }

    String current() {
        return current.get();
    }
}
