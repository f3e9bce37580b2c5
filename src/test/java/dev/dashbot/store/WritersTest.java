package dev.dashbot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Problem;
import dev.dashbot.testing.TestPostgres;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
    private Store store;

    @TempDir
    Path data;

    @AfterEach
    void close() {
        if (store != null) {
            store.close();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void writesThatWaitTogetherKeepTheirOrderAndAFailingOneSpoilsNoOther(boolean isPostgres) {
        Optional<DatabaseUrl> database =
                isPostgres ? Optional.of(TestPostgres.shared().database(data)) : Optional.empty();
        store = new Store(DataFolder.open(data), database, TestPostgres.KEY);
        List<CompletableFuture<String>> writes = new ArrayList<>();
        store.write(tables -> {
            writes.add(lineUp(later -> create(later, "first")));
            writes.add(lineUp(later -> {
                create(later, "failing");
                later.handle().execute("INSERT INTO settings (name) VALUES (NULL)");
                return later.changeId();
            }));
            writes.add(lineUp(later -> create(later, "last")));
            return writes;
        });
        assertThatThrownBy(writes.get(1)::join).hasCauseInstanceOf(JdbiException.class);
        assertThat(writes.get(0).join()).isNotEqualTo(writes.get(2).join());
        assertThat(names()).containsExactly("first", "last");
    }

    @Test
    void aFullDiskIsNamedLosesNothingAndPassesWhenThereIsRoom() {
        store = new Store(DataFolder.open(data), SecretKey.OF_FOLDER);
        store.write(tables -> create(tables, "before"));
        assertThatThrownBy(() -> store.write(tables -> {
                    create(tables, "refused");
                    tables.handle()
                            .select("PRAGMA max_page_count = 100")
                            .mapTo(Long.class)
                            .one();
                    return tables.attachments().add(new Attachment("big", "big", new byte[1 << 20]));
                }))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.code()).isEqualTo("disk_full"));
        assertThat(names()).containsExactly("before");

        store.write(tables -> tables.attachments().add(new Attachment("big", "big", new byte[1 << 20])));
        store.write(tables -> create(tables, "after"));
        assertThat(names()).containsExactly("before", "after");
    }

    /** Returns once the write waits for its turn. */
    private CompletableFuture<String> lineUp(Function<Tables, String> work) {
        return CompletableFuture.supplyAsync(() -> store.write(work), task -> {
            Thread thread = new Thread(task);
            thread.start();
            while (thread.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
        });
    }

    private static String create(Tables tables, String name) {
        tables.requests().create(Request.builder().name(name).build());
        return tables.changeId();
    }

    private List<String> names() {
        return store.read(
                tables -> tables.requests().all().stream().map(Request::name).toList());
    }
}
