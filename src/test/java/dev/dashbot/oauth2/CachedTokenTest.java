package dev.dashbot.oauth2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CachedTokenTest extends OAuth2Rig {
    @Test
    void canBeInspectedRevealedAndCleared() throws InterruptedException {
        String payload = "{\"sub\":\"7\",\"exp\":%d}".formatted(time.now().getEpochSecond() + 60);
        String jwt = "e30." + Base64.getUrlEncoder().withoutPadding().encodeToString(payload.getBytes(UTF_8)) + ".zq";
        answers("access_token=" + jwt + "&refresh_token=zq-refresh");
        begin(auth());
        JsonNode token = lookUp(auth());
        assertThat(token.at("/claims/sub").asText()).isEqualTo("7");
        assertThat(token.path("expiresAt").asText()).isEqualTo("2030-01-01T00:01:00Z");
        assertThat(token.path("hasRefreshToken").asBoolean()).isTrue();
        assertThat(token.toString()).doesNotContain("zq");
        assertThat(app.get("/oauth2/tokens").path("items")).containsExactly(token);

        String path = "/oauth2/tokens/" + token.path("id").asText();
        assertThat(app.get(path + "/value").path("accessToken").asText()).isEqualTo(jwt);
        assertThat(app.raw("GET", "/api/v1" + path + "/value", null).status()).isEqualTo(401);
        try (TestSocket socket = app.socket()) {
            app.ok("DELETE", path, null);
            socket.awaitChange("token", token.path("id").asText());
        }
        assertThat(app.call("GET", path + "/value", null).status()).isEqualTo(404);
    }

    @Test
    void reachesNoRecordPromptOrThread() {
        try (ModelStub model = new ModelStub("ollama")) {
            restart(model.environment());
            answers("access_token=zq-access&refresh_token=zq-refresh");
            api.answer(400, "{\"heard\":\"zq-access\"}");
            Request request = app.create(toApi(auth()));
            assertThat(app.send(request).sent().toString()).doesNotContain("zq-");
            Request pasted = app.create(toApi(Auth.none()).url(api.url() + "/zq-access"));
            assertThat(app.send(pasted).sent().toString()).doesNotContain("zq-");

            model.say(Envelopes.envelope("Noted."));
            app.ask("global", "are zq-access and zq-refresh right?", "general");
            app.ok("DELETE", "/oauth2/tokens/" + lookUp(auth()).path("id").asText(), null);
            app.ask(request.id(), "why?", "debug");
            assertThat(model.calls()).hasSize(2).noneMatch(call -> call.body().contains("zq-"));
            assertThat(app.thread("global").toString() + app.thread(request.id()))
                    .doesNotContain("zq-");
        }
    }

    @Test
    void isSealedOnTheDisk() throws IOException {
        assertThat(sent(auth())).isEqualTo("Bearer zq-access");
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, ISO_8859_1).contains("zq-access"))
                        .as("%s holds the token", file)
                        .isFalse();
            }
        }
    }
}
