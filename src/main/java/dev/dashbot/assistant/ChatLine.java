package dev.dashbot.assistant;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Gives this process's chats their turns: first come, first served, and one at a time in a thread. */
public final class ChatLine {
    /** What a heap of 512 MB holds with room to spare. */
    static final int MAX_RUNNING = 512;

    static final String WAITING = "Waiting for earlier messages to be answered.";

    private static final int MAX_WAITING = 512;
    private static final int MAX_WAITING_IN_THREAD = 100;

    /** A chat's place, which has to be closed. */
    public final class Place implements AutoCloseable {
        private final CompletableFuture<Boolean> admitted = new CompletableFuture<>();
        private final Cancellation stop = new Cancellation();
        private final Chat chat;

        private Place(Chat chat) {
            this.chat = chat;
        }

        Chat chat() {
            return chat;
        }

        /** Cancelled when the process gives up on the chat. */
        Cancellation stop() {
            return stop;
        }

        void awaitTurn(ChatListener listener, Cancellation cancellation) {
            if (!admitted.isDone()) {
                listener.onProgress(WAITING);
                cancellation.onCancel(() -> admitted.complete(false));
            }
            boolean isAdmitted = admitted.join();
            cancellation.throwIfCancelled();
            if (!isAdmitted) {
                throw Problem.stopping();
            }
        }

        @Override
        public void close() {
            leave(this);
        }
    }

    private final Map<String, Place> runningByThread = new HashMap<>();
    private final List<Place> waiting = new ArrayList<>();
    private final int maxRunning;
    private boolean isClosed;

    ChatLine(int maxRunning) {
        this.maxRunning = maxRunning;
    }

    /** Never blocks. Throws a {@link Problem} that names the limit if the line is full. */
    public synchronized Place join(Chat chat) {
        if (isClosed) {
            throw Problem.stopping();
        }
        Place place = new Place(chat);
        if (!admit(place)) {
            checkRoom(chat);
            waiting.add(place);
        }
        return place;
    }

    public synchronized int running() {
        return runningByThread.size();
    }

    public synchronized int waiting() {
        return waiting.size();
    }

    /** Refuses the chats that wait, and all later ones. */
    public synchronized void close() {
        isClosed = true;
        waiting.forEach(place -> place.admitted.complete(false));
        waiting.clear();
    }

    /** Ends the running chats, each with a reply that says so. */
    public void interrupt() {
        List<Place> running;
        synchronized (this) {
            running = List.copyOf(runningByThread.values());
        }
        running.forEach(place -> place.stop.cancel());
    }

    private synchronized void leave(Place place) {
        waiting.remove(place);
        if (runningByThread.remove(place.chat.threadId(), place)) {
            for (Iterator<Place> line = waiting.iterator(); line.hasNext(); ) {
                if (admit(line.next())) {
                    line.remove();
                }
            }
        }
    }

    private boolean admit(Place place) {
        if (runningByThread.size() >= maxRunning || runningByThread.containsKey(place.chat.threadId())) {
            return false;
        }
        runningByThread.put(place.chat.threadId(), place);
        place.admitted.complete(true);
        return true;
    }

    private void checkRoom(Chat chat) {
        long inThread = waiting.stream()
                .filter(place -> place.chat.threadId().equals(chat.threadId()))
                .count();
        long characters =
                waiting.stream().mapToLong(place -> place.chat.text().length()).sum();
        if (inThread >= MAX_WAITING_IN_THREAD) {
            throw Problem.busy(MAX_WAITING_IN_THREAD + " messages that wait in one thread");
        } else if (waiting.size() >= MAX_WAITING) {
            throw Problem.busy(MAX_WAITING + " messages that wait for their turn");
        } else if (characters + chat.text().length() > Limits.MAX_BYTES) {
            throw Problem.busy("64 MiB of messages that wait for their turn");
        }
    }
}
