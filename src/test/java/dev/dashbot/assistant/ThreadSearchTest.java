package dev.dashbot.assistant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreadSearchTest {
    private TestServer app;

    @BeforeEach
    void start(@TempDir Path data) {
        app = new TestServer(data);
    }

    @AfterEach
    void stop() {
        app.close();
    }

    @Test
    void findsTextInAnyCaseInEveryLivingThreadNewestFirst() {
        Request request = app.create(Request.builder().name("Orders"));
        app.ask("global", "Ärger at\n100% (a.b)", "general");
        app.ask(request.id(), "more ärger", "general");

        assertThat(search("ÄRGER").findValuesAsText("title")).containsExactly("Orders", "Global thread");
        assertThat(search("at 100% (").findValuesAsText("match")).containsExactly("at 100% (");
        assertThat(search("needs a model").findValuesAsText("role")).containsExactly("assistant", "assistant");
        assertThat(search(".*").path("items")).isEmpty();
        assertThat(search("threadId").path("items")).isEmpty();

        app.ok("DELETE", "/requests/" + request.id(), "");
        assertThat(search("ärger").findValuesAsText("threadId")).containsExactly("global");
    }

    @Test
    void neitherFindsNorShowsWhatHasBecomeACredential() {
        app.ask("global", "remember plum-tree-orchard please", "general");
        assertThat(search("plum-tree").path("items")).hasSize(1);

        app.setVariables(new Variable("word", "plum-tree-orchard", true, true));
        assertThat(search("plum-tree").path("items")).isEmpty();
        assertThat(search("remember").toString()).contains("please").doesNotContain("plum");
    }

    @Test
    void boundsTheQueryTheHitsAndTheirText() {
        for (int count = 0; count < 26; count++) {
            app.ask("global", "😀 ".repeat(200) + "needs a model" + " 😀".repeat(200), "general");
        }
        JsonNode result = search("needs a model");
        assertThat(result.path("items")).hasSize(50);
        assertThat(result.path("truncated").asBoolean()).isTrue();
        assertThat(result.at("/items/1/before").asText()).matches("…[😀 ]{20,40}");
        assertThat(result.at("/items/1/after").asText()).matches("[😀 ]{60,120}…");

        assertThat(app.call("GET", "/threads/search?q=%20", "").status()).isEqualTo(422);
        assertThat(app.call("GET", "/threads/search?q=" + "x".repeat(201), "").status())
                .isEqualTo(422);
    }

    private JsonNode search(String query) {
        return app.get("/threads/search?q=" + Percent.encode(query));
    }
}
