package dev.dashbot.store;

import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.secret.Sealer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;

/** Talks by LISTEN and NOTIFY. An empty payload tells of a write; any other is a note, sealed since it may hold a code. */
final class PostgresPeers implements Peers {
    /** A question, or with an empty topic a reply to the one with that id. An empty reply is no answer. */
    record Note(String id, String from, String topic, String text) {}

    /** PostgreSQL's limit. */
    private static final int MAX_PAYLOAD = 7999;

    private final String self = Ids.next();
    private final AtomicLong pulse = new AtomicLong();
    private final Map<String, Function<String, Optional<String>>> answerers = new ConcurrentHashMap<>();
    private final Map<String, BlockingQueue<Note>> replies = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(new DaemonThreads("peers"));
    private final Jdbi jdbi;
    private final Sealer sealer;
    private final PostgresListener listener;

    PostgresPeers(Jdbi jdbi, PostgresDialer dialer, Sealer sealer) {
        this.jdbi = jdbi;
        this.sealer = sealer;
        listener = new PostgresListener(dialer, this::hear);
    }

    @Override
    public void join() {
        listener.start();
    }

    @Override
    public long pulse() {
        return pulse.get();
    }

    @Override
    public void answer(String topic, Function<String, Optional<String>> answerer) {
        answerers.put(topic, answerer);
    }

    @Override
    public List<String> ask(String topic, String question, Duration limit) {
        join();
        Note note = new Note(Ids.next(), self, topic, question);
        BlockingQueue<Note> queue = new LinkedBlockingQueue<>();
        replies.put(note.id(), queue);
        try {
            int others = countServers() - 1;
            return others > 0 && send(note) ? collect(queue, others, limit) : List.of();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            replies.remove(note.id());
        }
    }

    @Override
    public void close() {
        // The threads end by themselves once idle.
        listener.close();
    }

    private static List<String> collect(BlockingQueue<Note> queue, int expected, Duration limit)
            throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        List<String> answers = new ArrayList<>();
        for (int count = 0; count < expected; count++) {
            Optional.ofNullable(queue.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS))
                    .map(Note::text)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(answers::add);
        }
        return answers;
    }

    private int countServers() {
        String sql =
                "SELECT COUNT(*) FROM pg_stat_activity WHERE datname = current_database() AND application_name = ?";
        return jdbi.withHandle(handle ->
                handle.select(sql, PostgresListener.NAME).mapTo(Integer.class).one());
    }

    /** False if it is too long. */
    private boolean send(Note note) {
        String payload = sealer.seal(Json.write(note));
        if (payload.length() > MAX_PAYLOAD) {
            return false;
        }
        jdbi.useHandle(handle -> handle.select("SELECT 1 FROM pg_notify('dashbot', ?)", payload)
                .mapTo(Integer.class)
                .one());
        return true;
    }

    private void hear(String payload) {
        if (payload.isEmpty()) {
            pulse.incrementAndGet();
        } else {
            // A reply that fails is a silence, which the asker's time limit covers.
            var unused = threads.submit(() -> sealer.open(payload)
                    .map(json -> Json.read(json, Note.class))
                    .filter(note -> !note.from().equals(self))
                    .ifPresent(this::take));
        }
    }

    private void take(Note note) {
        if (note.topic().isEmpty()) {
            Optional.ofNullable(replies.get(note.id())).ifPresent(queue -> queue.add(note));
            return;
        }
        String answer = Optional.ofNullable(answerers.get(note.topic()))
                .flatMap(answerer -> answerer.apply(note.text()))
                .orElse("");
        send(new Note(note.id(), self, "", answer));
    }
}
