package dev.dashbot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds on either database. */
abstract class StoreRules {
    @TempDir
    Path data;

    /** Each call opens the same workspace. */
    abstract Store open();

    @Test
    void keepsNothingOfAChangeThatFails() {
        try (Store store = open()) {
            assertThatThrownBy(() -> store.write(tables -> {
                        tables.requests().create(Request.builder().build());
                        return tables.requests().get("missing");
                    }))
                    .isInstanceOf(Problem.class);
            assertThat(store.<List<Request>>read(tables ->
                            tables.requests().list(Page.Range.first(9)).items()))
                    .isEmpty();
        }
    }

    @Test
    void losesNoEditBetweenTwoStoresOnOneDatabase() {
        try (Store first = open();
                Store second = open()) {
            String id = first.write(
                            tables -> tables.requests().create(Request.builder().build()))
                    .id();
            Stream.of(first, second)
                    .map(store -> CompletableFuture.runAsync(() -> IntStream.range(0, 25)
                            .forEach(count -> store.write(tables -> {
                                Request request = tables.requests().get(id);
                                return tables.requests()
                                        .update(request.toBuilder()
                                                .name(request.name() + "x")
                                                .build());
                            }))))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(second.read(tables -> tables.requests().get(id)).name()).hasSize(50);
        }
    }

    @Test
    void tellsOfAnotherStoresChanges() throws InterruptedException {
        BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
        try (Store first = open();
                Store second = open();
                ChangeFeed unused = new ChangeFeed(second, (kind, ids) -> heard.add(Map.entry(kind, ids)))) {
            String id = first.write(
                            tables -> tables.requests().create(Request.builder().build()))
                    .id();
            assertThat(heard.take()).isEqualTo(Map.entry(Kind.REQUEST, Set.of(id)));
        }
    }

    @Test
    void readsOneStateThroughout() {
        try (Store store = open()) {
            List<Request> seen = store.read(tables -> {
                tables.requests().all();
                CompletableFuture.runAsync(() -> store.write(other ->
                                other.requests().create(Request.builder().build())))
                        .join();
                return tables.requests().all();
            });
            assertThat(seen).isEmpty();
        }
    }

    @Test
    void takesNulsAndTellsLetterCasesApart() {
        try (Store store = open()) {
            String id = store.write(tables -> tables.requests()
                            .create(Request.builder().description("Up\0per").build()))
                    .id();
            store.write(tables -> tables.attachments().add(new Attachment("file", "a\0b", new byte[1])));
            store.read(tables -> {
                assertThat(tables.requests().get(id).description()).isEqualTo("Up\0per");
                assertThat(tables.requests().find("\0")).isEmpty();
                assertThat(tables.messages().list("\0", Page.Range.first(1)).items())
                        .isEmpty();
                assertThat(tables.attachments().name("file")).contains("a␀b");
                assertThat(tables.requests().holding("Up", 1)).hasSize(1);
                assertThat(tables.requests().holding("uP", 1)).isEmpty();
                return tables;
            });
        }
    }

    @Test
    void givesALockToOneStoreAtATime() {
        Duration patience = Duration.ofMinutes(1);
        Cancellation unwilling = new Cancellation();
        unwilling.cancel();
        try (Store first = open();
                Store second = open()) {
            first.locks().holding("a", patience, unwilling, () -> {
                assertThat(second.locks().holding("b", patience, unwilling, () -> "held"))
                        .isEqualTo("held");
                return assertThatThrownBy(() -> second.locks().holding("a", patience, unwilling, () -> "held"))
                        .isInstanceOf(CancellationException.class);
            });
            assertThat(second.locks().holding("a", patience, new Cancellation(), () -> "held"))
                    .isEqualTo("held");
        }
    }
}
