package dev.dashbot.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Lets one thread stop work that another is blocked in. Safe for any thread. */
public final class Cancellation {
    private final List<Runnable> listeners = new ArrayList<>();
    private volatile boolean cancelled;

    /** Runs the listeners on the calling thread. Later calls do nothing. */
    public void cancel() {
        List<Runnable> due;
        synchronized (this) {
            cancelled = true;
            due = List.copyOf(listeners);
            listeners.clear();
        }
        due.forEach(Runnable::run);
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Runs the listener on cancelling, or now if that has happened. It must not block. */
    public void onCancel(Runnable listener) {
        synchronized (this) {
            if (!cancelled) {
                listeners.add(listener);
                return;
            }
        }
        listener.run();
    }

    public void throwIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
