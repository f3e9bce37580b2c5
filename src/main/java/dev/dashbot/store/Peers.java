package dev.dashbot.store;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The workspace's other servers. What runs in one of them, such as a send or a sign-in, is reached by asking all. */
public interface Peers extends AutoCloseable {
    /** From now on, hears of the others' writes and answers their questions. Joining again does nothing. */
    void join();

    /** Differs from its last value whenever something may have been written since. */
    long pulse();

    /** Sets who answers a topic's questions. It may block, and gives nothing where the matter is not this server's. */
    void answer(String topic, Function<String, Optional<String>> answerer);

    /** Blocks until all others have replied or the time is up, and gives the answers. Texts may have about 5 kB. */
    List<String> ask(String topic, String question, Duration limit);

    @Override
    void close();

    /** SQLite carries no messages, so a write may have happened at any time. */
    record None() implements Peers {
        @Override
        public void join() {}

        @Override
        public long pulse() {
            return System.nanoTime();
        }

        @Override
        public void answer(String topic, Function<String, Optional<String>> answerer) {}

        @Override
        public List<String> ask(String topic, String question, Duration limit) {
            return List.of();
        }

        @Override
        public void close() {}
    }
}
