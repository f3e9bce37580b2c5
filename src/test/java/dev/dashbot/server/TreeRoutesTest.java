package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.DynamicVariables;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeRoutesTest {
    private static final List<String> REQUESTS = List.of("Shop: a", "Shop/Users: b", "Shopping: c");
    private static final List<String> FOLDERS = List.of("Shop/Users: users-token");

    private TestServer app;
    private Request first;

    @BeforeEach
    void start(@TempDir Path data) {
        app = new TestServer(data);
        first = app.create(Request.builder().name("a").folder("Shop").url("/a"));
        app.create(Request.builder().name("b").folder("Shop/Users"));
        app.create(Request.builder().name("c").folder("Shopping"));
        setToken("Shop/Users", "users-token");
    }

    @AfterEach
    void stop() {
        app.close();
    }

    @Test
    void movesAFolderWithItsSettingsAsOneChange() {
        for (String to : List.of("Old/Store", "shop")) {
            JsonNode moved = app.ok("POST", "/folders/move", Map.of("path", "Shop", "to", to));
            assertThat(requests()).containsExactly(to + ": a", to + "/Users: b", "Shopping: c");
            assertThat(folders()).containsExactly(to + "/Users: users-token");
            assertUndoRestoresAll(moved);
        }
    }

    @Test
    void duplicatesAFolderUnderAFreeName() {
        JsonNode one = app.ok("POST", "/folders/duplicate", Map.of("path", "Shop"));
        JsonNode two = app.ok("POST", "/folders/duplicate", Map.of("path", "Shop"));
        assertThat(requests()).endsWith("Shop copy: a", "Shop copy/Users: b", "Shop copy 2: a", "Shop copy 2/Users: b");
        assertThat(folders()).contains("Shop copy/Users: users-token");
        app.undo(two.path("changeId").asText());
        assertUndoRestoresAll(one);
    }

    @Test
    void deletesAFolderAndBringsItBackInPlace() {
        JsonNode deleted = app.ok("DELETE", "/folders?path=Shop", "");
        assertThat(requests()).containsExactly("Shopping: c");
        assertThat(folders()).isEmpty();
        assertUndoRestoresAll(deleted);
    }

    @Test
    void neverBringsRequestsBackUnderAnotherFoldersAuth() {
        JsonNode deleted = app.ok("DELETE", "/folders?path=Shop", "");
        setToken("Shop/Users", "another-token");
        String undo = "/changes/" + deleted.path("changeId").asText() + "/undo";
        assertThat(app.call("POST", undo, "").code()).isEqualTo("edited_since");
        assertThat(requests()).containsExactly("Shopping: c");

        app.ok("DELETE", "/folders?path=Shop", "");
        assertUndoRestoresAll(deleted);
    }

    @Test
    void refusesToMergeFoldersOrToNestOneInItself() {
        assertThat(move("Shop", "Shopping").code()).isEqualTo("folder_exists");
        assertThat(move("Shop", "Shop/Users/Shop").detail()).contains("into itself");
        assertThat(move("Shop", " / ").status()).isEqualTo(422);
        assertThat(move("Sho", "Other").status()).isEqualTo(404);
        assertThat(app.call("POST", "/folders", Map.of("path", "Shop")).code()).isEqualTo("folder_exists");
        assertThat(app.call("DELETE", "/folders", "").status()).isEqualTo(422);
        assertThat(requests()).isEqualTo(REQUESTS);
    }

    @Test
    void keepsTheFolderThatAMoveEmpties() {
        app.ok("POST", "/requests/" + app.requestIds().get(2) + "/move", Map.of("folder", ""));
        assertThat(requests()).endsWith(": c");
        assertThat(folders()).contains("Shopping: ");
    }

    @Test
    void undoesARenameAndKeepsLaterEdits() {
        JsonNode renamed = app.ok("POST", "/requests/" + first.id() + "/move", Map.of("name", "z"));
        assertThat(requests()).startsWith("Shop: z");
        app.edit(app.read(first), request -> request.url("/later"));
        assertUndoRestoresAll(renamed);
        assertThat(app.read(first).url()).isEqualTo("/later");
    }

    @Test
    void duplicatesARequest() {
        JsonNode copied = app.ok("POST", "/requests/" + first.id() + "/duplicate", "");
        assertThat(requests()).endsWith("Shop: a copy");
        assertUndoRestoresAll(copied);
    }

    @Test
    void readsCurlIntoARequestOrBesideIt() {
        String route = "/requests/" + first.id() + "/curl";
        JsonNode pasted = app.ok("POST", route, "curl -X PUT https://example.com/b --no-such-flag");
        assertThat(pasted.path("warnings").toString()).contains("--no-such-flag");
        assertThat(app.read(first).method()).isEqualTo("PUT");
        assertUndoRestoresAll(pasted);
        assertThat(app.read(first).url()).isEqualTo("/a");

        JsonNode beside = app.ok("POST", route + "?into=new", "curl https://example.com/b");
        assertThat(requests().get(3)).startsWith("Shop: ");
        assertThat(app.read(first).url()).isEqualTo("/a");
        assertUndoRestoresAll(beside);
    }

    @Test
    void listsTheDynamicVariables() {
        assertThat(app.get("/dynamic-variables").path("items").findValuesAsText("name"))
                .contains("$uuid", "$randomEmail")
                .allMatch(DynamicVariables::exists);
    }

    private void assertUndoRestoresAll(JsonNode change) {
        app.undo(change.path("changeId").asText());
        assertThat(requests()).isEqualTo(REQUESTS);
        assertThat(folders()).isEqualTo(FOLDERS);
    }

    private TestServer.Answer move(String path, String to) {
        return app.call("POST", "/folders/move", Map.of("path", path, "to", to));
    }

    private void setToken(String path, String token) {
        app.ok("PUT", "/folders", Map.of("path", path, "auth", Map.of("type", "bearer", "token", token)));
    }

    private List<String> requests() {
        return pairs("/requests", "/folder", "/name");
    }

    private List<String> folders() {
        return pairs("/folders", "/path", "/auth/token");
    }

    private List<String> pairs(String route, String one, String other) {
        return app.get(route)
                .path("items")
                .valueStream()
                .map(item -> item.at(one).asText() + ": " + item.at(other).asText())
                .toList();
    }
}
