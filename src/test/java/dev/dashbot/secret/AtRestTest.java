package dev.dashbot.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Json;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SavedModel;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtRestTest {
    private static final SecretKey FIRST = new SecretKey("the-first-key-0123456789", false);
    private static final Request REQUEST = Request.builder()
            .name("Plain")
            .url("https://a.example/?token=zq-query")
            .auth(new Auth.Basic("ann", "zq-password"))
            .build();

    @TempDir
    Path data;

    @Test
    void leavesNoCredentialPlainOnTheDisk() throws IOException {
        try (ApiStub api = new ApiStub();
                TestServer app = new TestServer(data)) {
            api.answer((received, exchange) -> ApiStub.respond(
                    exchange,
                    200,
                    "{\"access_token\":\"zq-issued\",\"got\":\"" + received.target() + "\"}",
                    "X-Echo",
                    received.header("x-api-key")));
            app.setVariables(new Variable("vault", "zq-variable", true, true));
            Request request = app.create(Request.builder()
                    .url(api.url() + "/{{vault}}?token=zq-query")
                    .params(List.of(Row.of("literal", "zq-variable"), Row.of("again", "zq-header")))
                    .headers(List.of(Row.of("X-Api-Key", "zq-header")))
                    .body(new Body.Text("{\"password\":\"zq-body\"}"))
                    .scripts("const token = 'zq-script';", "const copy = 'zq-variable';")
                    .auth(new Auth.Bearer("zq-auth")));
            Exchange exchange = app.send(request);
            app.ok("PUT", "/folders", Folder.of("Shop", new Auth.Bearer("zq-folder")));
            app.ok("PATCH", "/settings", Map.of("model", new SavedModel("openai", "m", api.url(), "zq-model-key")));
            app.ok("POST", "/attachments?name=env.json", "zq-file");
            app.ask(request.id(), "my password is zq-typed-1", "");
            app.undo(app.applyAll(app.ask(request.id(), "curl " + api.url() + " -u ann:zq-pasted", ""))
                    .changeId());
            app.undo(app.ok("DELETE", "/requests/" + request.id(), null)
                    .path("changeId")
                    .asText());

            try (Stream<Path> files = Files.list(data)) {
                String disk = files.map(AtRestTest::content).collect(joining());
                assertThat(disk.contains("X-Api-Key"))
                        .as("the requests are among the files")
                        .isTrue();
                assertThat(Pattern.compile("zq-[a-z]{4}")
                                .matcher(disk)
                                .results()
                                .map(MatchResult::group))
                        .isEmpty();
            }
            assertThat(app.read(request).withIdentity("", 0)).isEqualTo(request.withIdentity("", 0));
            assertThat(Json.read(
                            app.get("/requests/" + request.id() + "/exchanges").at("/items/0"), Exchange.class))
                    .isEqualTo(exchange);
            assertThat(app.call("GET", "/exchanges/" + exchange.id() + "/body", null)
                            .text())
                    .contains("zq-issued");
        }
    }

    @Test
    void refusesAWrongOrMissingKeyAndDestroysNothing() {
        String id = save(FIRST);
        assertThatThrownBy(() -> read(new SecretKey("another-key-0123456789", false), id))
                .hasMessageContaining("another key")
                .hasMessageContaining("--replace-lost-key");
        assertThatThrownBy(() -> read(SecretKey.OF_FOLDER, id)).hasMessageContaining("the key is missing");
        assertThat(data.resolve("secret-key")).doesNotExist();
        assertThat(read(FIRST, id).auth()).isEqualTo(REQUEST.auth());
    }

    @Test
    void aLostKeyCostsOnlyTheCredentialsAndOnlyUntilItIsFound() {
        String id = save(FIRST);
        assertThat(read(new SecretKey("", true), id))
                .extracting(Request::name, Request::auth)
                .containsExactly("Plain", new Auth.Basic("ann", ""));
        assertThat(read(SecretKey.OF_FOLDER, id).url()).isEqualTo("https://a.example/?token=" + Secrets.MASK);
        assertThat(read(new SecretKey(FIRST.given(), true), id).auth()).isEqualTo(REQUEST.auth());
    }

    @Test
    void noticesAChangedCiphertext() {
        Sealer sealer = new Sealer(FIRST.given());
        byte[] sealed = sealer.seal(new byte[] {1});
        assertThat(sealer.seal(new byte[] {1})).isNotEqualTo(sealed);
        sealed[12] ^= 1;
        assertThat(sealer.open(sealed)).isEmpty();
    }

    @Test
    void takesNoUsersTextForASealedOne() {
        SealedJson json = new SealedJson(new Sealer(FIRST.given()));
        Request request = REQUEST.toBuilder()
                .body(new Body.Text("{\"$sealed\":\"AAAA\"}"))
                .auth(new Auth.Bearer("bearer"))
                .build();
        assertThat(json.read(json.write(request, new Secrets(Variables.of(List.of()))), Request.class))
                .isEqualTo(request);
    }

    private String save(SecretKey key) {
        try (Store store = new Store(DataFolder.open(data), key)) {
            return store.write(tables -> tables.requests().create(REQUEST)).id();
        }
    }

    private Request read(SecretKey key, String id) {
        try (Store store = new Store(DataFolder.open(data), key)) {
            return store.read(tables -> tables.requests().get(id));
        }
    }

    private static String content(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
