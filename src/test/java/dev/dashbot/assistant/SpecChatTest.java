package dev.dashbot.assistant;

import static dev.dashbot.testing.Specs.shop;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SpecChatTest extends AssistantRig {
    private static final String[] PATHS = {
        "/health: {get: {}}", "/auth/login: {post: {tags: [Auth]}}", "/pets: {get: {description: only-in-the-spec}}"
    };

    @Test
    void summarisesAtOnceAndAddsTheModelsRemarksLater() throws InterruptedException {
        ModelStub.Hold hold =
                model.hold("", Envelopes.envelope("Start with health.", Envelopes.action("set_variable", "a", "1")));
        try (TestSocket socket = app.socket()) {
            Message.Reply reply = app.ask("global", shop(api.url(), PATHS), "");
            assertThat(reply.source()).isEqualTo(Message.Source.BUILTIN);
            assertThat(reply.explanation())
                    .contains(
                            "**Shop**",
                            "3 operations: 2 GET, 1 POST",
                            api.url(),
                            "Login: `POST /auth/login`",
                            "Health: `GET /health`");
            assertThat(reply.actions().get(0).value().at("/operations/1/group").asText())
                    .isEqualTo("Auth");
            assertThat(app.requestIds()).isEmpty();

            hold.awaitHeld();
            assertThat(prompt(0)).contains("3 operations").doesNotContain("only-in-the-spec");
            hold.release();
            while (app.thread("global").size() < 3) {
                socket.awaitChange("thread", "global");
            }
        }
        assertThat((Message.Reply) app.thread("global").get(2))
                .extracting(Message.Reply::explanation, Message.Reply::source, Message.Reply::actions)
                .containsExactly("Start with health.", Message.Source.MODEL, List.of());
    }

    @Test
    void importsWhatIsPickedFromAUrlOnceEach() {
        api.answer(200, shop("/v1", PATHS));
        Action action =
                app.ask("global", api.url() + "/openapi.yaml", "").actions().get(0);
        Outcome first = pick(action, "GET /pets");
        assertThat(pick(action, "GET /pets")).isEqualTo(first);
        Outcome second = pick(action, "GET /pets", "GET /health");
        assertThat(second.requestIds()).hasSize(1);
        assertThat(app.call("POST", "/actions/" + action.id() + "/apply", Map.of("operations", List.of("GET /nope")))
                        .code())
                .isEqualTo("unknown_operation");

        app.undo(pick(action, "POST /auth/login").changeId());
        Action standing =
                ((Message.Reply) app.thread("global").get(1)).actions().get(0);
        assertThat(standing.changeId()).isEqualTo(second.changeId());
        assertThat(standing.value().findValuesAsText("imported")).containsExactly("true", "false", "true");

        app.undo(first.changeId());
        assertThat(app.requestIds()).isEqualTo(second.requestIds());
        app.ok("POST", "/requests/" + second.requestIds().get(0) + "/send", null);
        assertThat(api.received()).extracting(ApiStub.Received::target).containsExactly("/openapi.yaml", "/v1/health");
    }

    @Test
    void putsOneOperationIntoTheSelectedRequestAndKeepsItLinked() {
        Request request = app.create(Request.builder().name("Mine"));
        Action picker =
                app.ask(request.id(), shop(api.url(), PATHS), "").actions().get(0);
        Action action = Json.read(
                app.ok("POST", "/actions/" + picker.id() + "/propose", Map.of("operation", "POST /auth/login"))
                        .at("/actions/0"),
                Action.class);
        assertThat(action)
                .extracting(Action::action, Action::field)
                .containsExactly("apply_openapi", "apply_to_selected");
        assertThat(action.preview()).contains(new Action.Difference("method", "GET", "POST"));

        app.apply(action);
        assertThat(app.send(request).warnings().toString()).contains("is empty");
        assertThat(api.last().target()).isEqualTo("/auth/login");
        app.ok("POST", "/imports", shop(api.url(), "/auth/login: {post: {parameters: [{name: q, in: query}]}}"));
        assertThat(app.read(request).params()).extracting(Row::name).containsExactly("q");
        assertThat(app.read(request).name()).isEqualTo("Mine");
    }

    @Test
    void keepsAHugePasteOutOfTheThread() {
        String spec = shop(api.url(), PATHS) + "# padding\n".repeat(50_000);
        app.applyAll(app.ask("global", spec, ""));
        assertThat(((Message.Question) app.thread("global").get(0)).attachment().size())
                .isEqualTo(spec.length());
        assertThat(Json.write(app.thread("global"))).doesNotContain("padding");
        assertThat(app.requestIds()).hasSize(3);
    }

    @Test
    void importsAnAttachedFileOrShowsItToTheModel() {
        assertThat(withFile("", shop(api.url(), PATHS).getBytes(StandardCharsets.UTF_16))
                        .at("/actions/0/action")
                        .asText())
                .isEqualTo("import_now_openapi");
        assertThat(withFile("", "some notes").path("explanation").asText()).contains("no format");
        model.say(Envelopes.envelope("Noted."));
        withFile("what is this?", "some notes, token=zq1");
        assertThat(model.calls())
                .anySatisfy(call -> assertThat(call.body())
                        .contains("what is this?", "some notes")
                        .doesNotContain("zq1"));
    }

    @Test
    void refusesAnOldCardAfterANewerImport() {
        Action old = app.ask("global", shop(api.url(), PATHS), "").actions().get(0);
        app.ok("POST", "/imports", shop(api.url(), "/pets: {get: {summary: Newer}}"));
        assertThat(app.call("POST", "/actions/" + old.id() + "/apply", null).code())
                .isEqualTo("stale_action");
    }

    private JsonNode withFile(String text, Object content) {
        String id = app.ok("POST", "/attachments?name=file", content).path("id").asText();
        return app.ok("POST", "/threads/global/messages", Map.of("text", text, "attachmentId", id));
    }

    private Outcome pick(Action action, String... keys) {
        return Json.read(
                app.ok("POST", "/actions/" + action.id() + "/apply", Map.of("operations", List.of(keys))),
                Outcome.class);
    }
}
