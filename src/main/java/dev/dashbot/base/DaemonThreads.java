package dev.dashbot.base;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** Names background threads, and keeps them from holding the process open. */
public final class DaemonThreads implements ThreadFactory {
    private final String name;
    private final AtomicInteger count = new AtomicInteger();

    public DaemonThreads(String name) {
        this.name = name;
    }

    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "dashbot-" + name + "-" + count.incrementAndGet());
        thread.setDaemon(true);
        return thread;
    }
}
