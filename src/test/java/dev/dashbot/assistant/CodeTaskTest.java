package dev.dashbot.assistant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeTaskTest extends AssistantRig {
    private static final String TOKEN = "zq-token-41c7";

    private Request request;

    @BeforeEach
    void createRequest() {
        request = app.create(
                toApi().method("POST").auth(new Auth.Bearer(TOKEN)).body(new Body.Text("{\"password\":\"print\"}")));
    }

    @Test
    void withNoLanguageItOffersThemAll() {
        Action action = app.ask(request.id(), "generate code", "").actions().get(0);

        assertThat(action.action()).isEqualTo("show_languages");
        assertThat(action.value())
                .hasSize(18)
                .containsExactlyElementsOf(app.get("/languages").findValues("id"));
        assertThat(model.calls()).isEmpty();
    }

    @Test
    void aNamedLanguageNeedsNeitherAModelNorASend() {
        Message.Reply reply = app.ask(request.id(), "in python please", "");

        Action action = reply.actions().get(0);
        assertThat(reply.source()).isEqualTo(Message.Source.BUILTIN);
        assertThat(reply.explanation()).contains("`API_TOKEN`");
        assertThat(action.field()).isEqualTo("python-requests");
        assertThat(action.meta())
                .containsAllEntriesOf(
                        Map.of("language", "Python (requests)", "fileName", "request.py", "highlight", "python"));
        assertThat(action.valueText()).isEqualTo(code("language=python-requests"));
        assertThat(model.calls()).isEmpty();
        assertThat(api.received()).isEmpty();
    }

    @Test
    void onlyTheRouteGivesCredentials() {
        Message.Reply reply = app.ask(request.id(), "curl with my token inline", "");

        assertThat(reply.explanation()).contains("**with credentials**");
        assertThat(Json.write(app.thread(request.id()))).doesNotContain(TOKEN);
        assertThat(code("language=curl&secrets=inline")).contains("Bearer " + TOKEN);
    }

    @Test
    void inheritedAuthIsInTheCode() {
        app.ok(
                "PUT",
                "/folders",
                Map.of("path", "Shop", "auth", Map.of("type", "apiKey", "name", "X-Shop-Key", "value", TOKEN)));
        request = app.create(toApi().folder("Shop").auth(Auth.inherit()));

        assertThat(app.ask(request.id(), "go", "code").actions().get(0).valueText())
                .contains("SHOP_KEY")
                .isEqualTo(code("language=go"));
    }

    @Test
    void aModelWritesWhatNoGeneratorDoesAndItIsMarked() {
        model.say(Envelopes.envelope(
                "Install Req.",
                Map.of("action", "code", "target", "codegen", "field", "Elixir", "value", "Req.post!(url)")));

        Message.Reply reply = app.ask(request.id(), "generate Elixir code", "");

        assertThat(reply.actions()).singleElement().satisfies(action -> {
            assertThat(action.check().status()).isEqualTo("unchecked");
            assertThat(action.check().detail()).contains("A model wrote this code");
        });
        assertThat(prompt(0)).contains("/orders").doesNotContain(TOKEN);
    }

    @Test
    void withNoModelItSaysSoAndOffersWhatItHas(@TempDir Path otherData) {
        try (TestServer alone = new TestServer(otherData)) {
            Message.Reply reply = alone.ask(alone.create(toApi()).id(), "python code with retries", "");

            assertThat(reply.explanation()).contains("`retries`", "takes a model", "plain version");
            assertThat(reply.actions()).extracting(Action::action).containsExactly("code", "show_languages");
        }
    }

    @Test
    void whatIsWrongIsSaid() {
        assertThat(app.ask(app.create(Request.builder()).id(), "ruby", "code").explanation())
                .contains("no host");
        assertThat(app.ask("global", "generate code", "").explanation()).contains("Select a request");
        assertThat(app.call("GET", "/requests/" + request.id() + "/code?language=cobol", null)
                        .detail())
                .contains("cobol", "python-requests");
    }

    private String code(String query) {
        return app.get("/requests/" + request.id() + "/code?" + query)
                .get("code")
                .asText();
    }
}
