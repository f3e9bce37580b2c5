package dev.dashbot.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrunerTest {
    private static final Duration MONTH = Duration.ofDays(30);
    private static final String SPEC = """
        {"openapi":"3.0.0","info":{"title":"t","version":"1"},"servers":[{"url":"http://shop.test"}],
         "paths":{"/a":{"get":{"responses":{}}},"/b":{"get":{"responses":{}}}}}""";

    private TestServer app;
    private Store store;

    @BeforeEach
    void open(@TempDir Path data) {
        app = start(data);
        store = app.store();
    }

    @AfterEach
    void close() {
        app.close();
    }

    @Test
    void boundsHistoryByCountAndBytesButKeepsEachRequestsLastSend() {
        try (ApiStub api = new ApiStub()) {
            Request quiet = app.create(Request.builder().url(api.url()));
            Request busy = app.create(Request.builder().url(api.url()));
            Exchange only = app.send(quiet);
            List<Exchange> sends = List.of(app.send(busy), app.send(busy), app.send(busy));

            new Pruner(store, new Retention(MONTH, 100, 2, 1 << 20, 100)).prune(Instant.now());
            assertThat(column("SELECT id FROM exchanges ORDER BY seq"))
                    .containsExactly(only.id(), sends.get(1).id(), sends.get(2).id());

            new Pruner(store, new Retention(MONTH, 100, 2, 1, 100)).prune(Instant.now());
            assertThat(column("SELECT exchange_id FROM response_bodies"))
                    .containsExactlyInAnyOrder(only.id(), sends.get(2).id());
        }
    }

    @Test
    void dropsWhatIsPastItsTimeAndKeepsWhatIsInUse() {
        String used = upload();
        String unused = upload();
        String kept = app.ok("POST", "/requests", Map.of("body", Map.of("type", "file", "attachmentId", used)))
                .path("id")
                .asText();
        Message.Reply offer = app.ask("global", SPEC, "");
        String apply = "/actions/" + offer.actions().get(0).id() + "/apply";
        app.ok("POST", apply, Map.of("operations", List.of("GET /a")));
        Request deleted = app.create(Request.builder());
        app.ask(deleted.id(), "hello", "");
        String deletion = app.ok("DELETE", "/requests/" + deleted.id(), null)
                .path("changeId")
                .asText();

        new Pruner(store, new Retention(MONTH, 0, 1, 1, 1)).prune(Instant.now());
        assertThat(column("SELECT id FROM changes")).contains(deletion);
        assertThat(column("SELECT id FROM requests")).contains(deleted.id());
        assertThat(column("SELECT id FROM attachments")).contains(unused);

        new Pruner(store, Retention.STANDARD).prune(Instant.now().plus(MONTH.plusDays(1)));
        assertThat(column("SELECT id FROM changes")).isEmpty();
        assertThat(column("SELECT id FROM requests")).contains(kept).doesNotContain(deleted.id());
        assertThat(column("SELECT thread_id FROM messages")).containsExactly("global", "global");
        assertThat(column("SELECT id FROM attachments")).contains(used).doesNotContain(unused);
        assertThat(app.call("POST", "/changes/" + deletion + "/undo", null).detail())
                .contains("30 days");
        assertThat(store.<Set<String>>read(
                        tables -> tables.changeLog().touched(1, 1).get(Kind.REQUEST)))
                .contains(kept);

        app.ok("POST", apply, Map.of("operations", List.of("GET /a")));
        assertThat(app.requestIds()).hasSize(2);
        app.ok("POST", apply, null);
        assertThat(app.requestIds()).hasSize(3);
    }

    @Test
    void keepsTheNewestPromptsAndEveryMessage() {
        List<Message.Reply> replies = List.of(app.ask("global", "one", ""), app.ask("global", "two", ""));
        store.write(tables -> {
            replies.forEach(reply -> tables.messages().addPrompts(reply.id(), "{}"));
            return replies;
        });
        new Pruner(store, new Retention(MONTH, 100, 1, 1, 1)).prune(Instant.now());
        assertThat(column("SELECT message_id FROM prompts"))
                .containsExactly(replies.get(1).id());
        assertThat(app.thread("global")).hasSize(4);
    }

    TestServer start(Path data) {
        return new TestServer(data);
    }

    private String upload() {
        return app.ok("POST", "/attachments?name=a.txt", "text").path("id").asText();
    }

    private List<String> column(String sql) {
        return store.read(
                tables -> tables.handle().select(sql).mapTo(String.class).list());
    }
}
