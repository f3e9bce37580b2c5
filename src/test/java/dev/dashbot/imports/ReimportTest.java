package dev.dashbot.imports;

import static dev.dashbot.testing.Specs.shop;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReimportTest {
    private static final String SERVER = "https://shop.example/v1";
    private static final String FIRST =
            "/a: {get: {summary: Old, parameters: [{name: mine, in: query, example: 1}, {name: gone, in: query}, {name: theirs, in: query, example: 1}]}}";
    private static final String SECOND =
            "/a: {get: {summary: New, parameters: [{name: new, in: query, example: 2}, {name: mine, in: query, example: 2}, {name: theirs, in: query, example: 2}]}}";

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
    void updatesInPlaceKeepsTheUsersEditsAndReportsIt() {
        Request first =
                importing(shop(SERVER, FIRST, "/b: {get: {}}")).requests().get(0);
        Request mine = app.edit(
                first,
                edit -> edit.params(List.of(
                                Row.of("mine", "9"),
                                first.params().get(1),
                                first.params().get(2),
                                Row.of("extra", "9")))
                        .auth(Auth.none())
                        .scripts("", "// mine"));
        Variable[] filled = app.variables("global").stream()
                .map(variable -> variable.withValue("filled"))
                .toArray(Variable[]::new);
        app.setVariables(filled);

        ImportResult result = importing(shop(SERVER, SECOND, "/c: {get: {}}"));

        assertThat(result.changes())
                .isEqualTo(new ImportResult.Changes(List.of("GET /c"), List.of("GET /a"), List.of("GET /b")));
        assertThat(result.warnings().toString()).contains("params.mine of GET /a", "no longer has GET /b");
        assertThat(app.read(first))
                .extracting(Request::name, Request::auth, Request::postResponseScript)
                .containsExactly("New", Auth.none(), "// mine");
        assertThat(app.read(first).params())
                .extracting(row -> row.name() + "=" + row.value())
                .containsExactly("new=2", "mine=9", "theirs=2", "extra=9");
        assertThat(app.variables("global")).containsExactly(filled);
        assertThat(app.requestIds()).hasSize(3);

        app.undo(result.changeId());
        assertThat(app.read(first).withIdentity("", 0)).isEqualTo(mine.withIdentity("", 0));
        assertThat(importing(shop(SERVER, SECOND)).changes().changed()).containsExactly("GET /a");
    }

    @Test
    void changesNothingForTheSameSpec() {
        List<Request> first = importing(shop(SERVER, FIRST)).requests();
        ImportResult again = importing(shop(SERVER, FIRST));
        assertThat(again.requests()).isEqualTo(first);
        assertThat(again.summary()).isEqualTo("Everything was up to date.");
    }

    @Test
    void sharesNoVariableBetweenTwoApisOfOneTitle() {
        Request first = importing(shop(SERVER, FIRST)).requests().get(0);
        Request other =
                importing(shop("https://other.example", FIRST)).requests().get(0);
        assertThat(other.url()).isNotEqualTo(first.url());
        assertThat(List.of(first.auth(), other.auth()))
                .containsExactly(Auth.inherit(), new Auth.Bearer("{{SHOP_TOKEN_V2}}"));
        assertThat(importing(shop("https://other.example", SECOND)).requests().get(0))
                .extracting(Request::id, Request::url)
                .containsExactly(other.id(), other.url());
        assertThat(app.variables("global")).hasSize(4);
    }

    @Test
    void oneUndoTakesAnImportBackWhole() {
        app.undo(importing(shop(SERVER, FIRST, "/b: {get: {}}")).changeId());
        assertThat(app.requestIds()).isEmpty();
        assertThat(app.variables("global")).isEmpty();
        assertThat(importing(shop(SERVER, FIRST)).changes())
                .isEqualTo(new ImportResult.Changes(List.of("GET /a"), List.of(), List.of()));
    }

    @Test
    void bringsTheVariablesThatABaseUrlHolds() {
        app.setVariables(Variable.of("SHOP_TENANT", "taken"));
        importing(shop("https://{tenant}.example", FIRST));
        assertThat(app.variables("global"))
                .contains(
                        Variable.of("SHOP_TENANT_V2", ""),
                        Variable.of("BASE_URL_SHOP", "https://{{SHOP_TENANT_V2}}.example"));
    }

    @Test
    void putsTheAuthOnTheFolderOnceAndKeepsWhatTheUserSetsThere() {
        ImportResult first = importing(shop(SERVER, FIRST, "/open: {get: {security: []}}"));
        assertThat(first.folders()).containsExactly(Folder.of("Shop", new Auth.Bearer("{{SHOP_TOKEN}}")));
        assertThat(first.requests()).extracting(Request::auth).containsExactly(Auth.inherit(), Auth.none());

        app.ok("PUT", "/folders", Folder.of("Shop", new Auth.Bearer("mine")));
        assertThat(importing(shop(SERVER, SECOND, "/new: {get: {}}")).requests())
                .extracting(Request::auth)
                .containsOnly(Auth.inherit());
        assertThat(app.get("/folders").at("/items/0/auth/token").asText()).isEqualTo("mine");
    }

    @Test
    void followsTheSpecWhereItChangesAnOperationsAuth() {
        importing(shop(SERVER, FIRST));
        assertThat(importing(shop(SERVER, "/a: {get: {security: []}}"))
                        .requests()
                        .get(0)
                        .auth())
                .isEqualTo(Auth.none());
    }

    @Test
    void undoingAnImportKeepsASecretThatWasFilledIn() {
        String changeId = importing(shop(SERVER, FIRST)).changeId();
        app.setVariables(app.variables("global").stream()
                .map(variable -> variable.secret() ? variable.withValue("mine") : variable)
                .toArray(Variable[]::new));
        app.undo(changeId);
        assertThat(app.requestIds()).isEmpty();
        assertThat(app.variables("global")).containsExactly(new Variable("SHOP_TOKEN", "mine", true, true));
    }

    private ImportResult importing(String text) {
        return Json.read(app.ok("POST", "/imports", text), ImportResult.class);
    }
}
