package dev.dashbot.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BodyMemoryTest {
    private static final int MEBIBYTE = 1024 * 1024;

    private final BodyMemory memory = new BodyMemory(10 * MEBIBYTE);

    @Test
    void oneBodyMayPassTheRoomWhichTheOthersGoOnSharing() {
        memory.lend(() -> {
            memory.claim(60 * MEBIBYTE, () -> true);

            assertThat(elsewhere(MEBIBYTE)).succeedsWithin(Duration.ofMinutes(1));
            assertThatThrownBy(elsewhere(2 * MEBIBYTE)::join).hasMessageContaining("memory for large bodies");
        });

        assertThat(elsewhere(60 * MEBIBYTE)).succeedsWithin(Duration.ofMinutes(1));
    }

    @Test
    void aBodyThatWaitsGoesOnOnceAnotherIsDone() {
        CompletableFuture<Boolean> isWaiting = new CompletableFuture<>();
        CompletableFuture<Boolean> isThrough = new CompletableFuture<>();
        memory.lend(() -> {
            memory.claim(60 * MEBIBYTE);
            new Thread(() -> memory.lend(() -> {
                        memory.claim(60 * MEBIBYTE, () -> isWaiting.complete(true) && isThrough.isDone());
                        isThrough.complete(true);
                    }))
                    .start();

            isWaiting.join();
            assertThat(isThrough).isNotDone();
        });

        assertThat(isThrough.join()).isTrue();
    }

    @Test
    void aPartOfTheWorkGivesItsRoomBackBeforeTheWholeEnds() {
        memory.lend(() -> {
            memory.lend(() -> memory.claim(60 * MEBIBYTE));

            assertThat(elsewhere(60 * MEBIBYTE)).succeedsWithin(Duration.ofMinutes(1));
        });
    }

    /** Claims on another thread, with no patience. */
    private CompletableFuture<Void> elsewhere(long bytes) {
        return CompletableFuture.runAsync(
                () -> memory.lend(() -> memory.claim(bytes, () -> true)), work -> new Thread(work).start());
    }
}
