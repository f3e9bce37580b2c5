package dev.dashbot.assistant;

import static dev.dashbot.testing.Envelopes.action;
import static dev.dashbot.testing.Envelopes.envelope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixTest extends AssistantRig {
    @AutoClose
    final ApiStub other = new ApiStub();

    @BeforeEach
    void wantTenant() {
        api.answer((request, exchange) -> {
            String tenant = request.header("x-tenant");
            ApiStub.respond(
                    exchange,
                    "acme".equals(tenant) ? 200 : 400,
                    "{\"note\":\"tenant " + tenant + ", trace " + UUID.randomUUID() + "-1\"}");
        });
    }

    @Test
    void aRoundHearsTheLastAnswerAndOnlyWhatWorkedIsOffered() {
        Request request = sent(toApi());
        model.say(header("X-Wrong", "guess"), header("X-Tenant", "globex"), header("X-Tenant", "acme"));

        Message.Reply reply = app.ask(request.id(), "please fix it", "");

        assertThat(reply.actions())
                .extracting(Action::field, Action::valueText, Action::check)
                .containsExactly(tuple("X-Tenant", "acme", new Action.Check("verified", "400 → 200")));
        assertThat(prompt(1)).contains("X-Wrong: guess", "taken back");
        assertThat(prompt(2)).contains("tenant globex");
        assertThat(app.read(request)).isEqualTo(request);
        assertThat(app.get("/requests/" + request.id() + "/exchanges").get("items"))
                .hasSize(1);
    }

    @Test
    void aHeaderThatLeadsOnToTheCredentialsIsKept() {
        api.answer((request, exchange) -> ApiStub.respond(
                exchange, request.header("x-a") == null ? 400 : request.header("x-b") == null ? 403 : 200, ""));
        Request request = sent(toApi());
        model.say(header("X-A", "1"), header("X-B", "2"));

        app.applyAll(fix(request));

        assertThat(app.send(request).response().status()).isEqualTo(200);
    }

    @Test
    void aModelCannotReplaceWhatItSawOnlyInPart() {
        Request request = sent(toApi().body(new Body.Text("[" + "{\"n\":1},".repeat(20_000) + "{}]"))
                .scripts("// short", "// a long script\n".repeat(10_000)));
        model.say(envelope(
                "Try this.",
                action("update_body", "", "[]"),
                action("apply_curl", "apply_to_selected", "curl " + api.url() + " -d a=1"),
                action("set_script", "postResponseScript", "console.log(1)"),
                action("set_script", "preRequestScript", "console.log(2)")));

        Message.Reply reply = app.ask(request.id(), "tidy up", "general");

        assertThat(reply.actions()).extracting(Action::field).containsExactly("preRequestScript");
        assertThat(reply.dropped())
                .hasSize(3)
                .allMatch(dropped -> dropped.reason().contains("only a part"));
    }

    @Test
    void editsThatGetFurtherAddUp() {
        api.answer((request, exchange) -> ApiStub.respond(
                exchange, request.header("x-a") == null ? 403 : request.header("x-b") == null ? 422 : 200, ""));
        Request request = sent(toApi());
        model.say(header("X-A", "1"), header("X-B", "2"));

        Message.Reply reply = fix(request);
        app.applyAll(reply);

        assertThat(reply.actions())
                .extracting(action -> action.check().detail())
                .containsExactly("403 → 200, with the 2 edits together", "403 → 200, with the 2 edits together");
        assertThat(app.send(request).response().status()).isEqualTo(200);
    }

    @Test
    void threeRoundsThatFailOfferNothing() {
        Request request = sent(toApi());
        model.say(
                header("X-Tenant", "one"),
                header("X-Tenant", "two"),
                header("X-Tenant", "three"),
                header("X-Tenant", "acme"));

        Message.Reply reply = fix(request);

        assertThat(reply.actions()).isEmpty();
        assertThat(reply.source()).isEqualTo(Message.Source.BUILTIN);
        assertThat(reply.explanation()).contains("Not fixed", "X-Tenant: three");
        assertThat(api.received()).hasSize(4);
    }

    @Test
    void theSameCopyIsNotSentTwice() {
        Request request = sent(toApi());
        model.say(header("X-Wrong", "guess"), header("X-Wrong", "guess"));

        fix(request);

        assertThat(api.received()).hasSize(2);
    }

    @Test
    void aRequestThatWasEditedSinceIsFirstSentAsItIs() {
        Request request = sent(toApi());
        app.edit(request, builder -> builder.headers(List.of(Row.of("X-Tenant", "acme"))));
        model.say(envelope("It works now."));

        assertThat(fix(request).actions()).isEmpty();
        assertThat(prompt(0)).contains("Status: 200");
    }

    @Test
    void anUnsafeMethodNeedsConsent() {
        Request request = sent(toApi().method("POST"));
        model.say(header("X-Tenant", "acme"), header("X-Tenant", "acme"));

        Action withheld = fix(request).actions().get(0);
        assertThat(api.received()).hasSize(1);
        JsonNode allowed = fixUnsafely(request);

        assertThat(withheld.check())
                .isEqualTo(
                        new Action.Check("unchecked", "Not tried, since it would send POST, which can change data."));
        assertThat(allowed.at("/actions/0/check/status").asText()).isEqualTo("verified");
    }

    static Stream<Object> unsafeEdits() {
        return Stream.of(
                action("update_method", "", "DELETE"),
                action("add_header", "X-HTTP-Method-Override", "DELETE"),
                action("add_header", "Host", "admin.internal"),
                action("set_param", "_method", "delete"),
                action("set_script", "preRequestScript", "ad.request.method.set('delete')"));
    }

    @ParameterizedTest
    @MethodSource("unsafeEdits")
    void noEditSmugglesAnUnsafeRequestOut(Object edit) {
        Request request = sent(toApi());
        model.say(envelope("Do this.", edit));

        assertThat(fix(request).actions().get(0).check().detail()).startsWith("Not tried");
        assertThat(api.received()).hasSize(1);
    }

    @Test
    void anotherOriginIsNeverTried() {
        app.setVariables(Variable.of("base", api.url()));
        Request request = sent(Request.builder().url("{{base}}/a"));
        String oauth = Json.write(
                Map.of("type", "oauth2", "grant", "client_credentials", "tokenUrl", other.url(), "clientId", "c"));
        List<Object> edits = List.of(
                action("update_url", "", other.url()),
                Map.of("action", "set_variable", "target", "environment", "field", "base", "value", other.url()),
                action("set_script", "preRequestScript", "ad.request.url.set('" + other.url() + "')"),
                action("set_auth", "", oauth));

        for (Object edit : edits) {
            model.say(envelope("Go there.", edit));
            assertThat(fixUnsafely(request).at("/actions/0/check/detail").asText())
                    .startsWith("Not tried");
        }

        assertThat(other.received()).isEmpty();
    }

    @Test
    void aRedirectToAnotherOriginIsNotFollowed() {
        Request request = sent(toApi());
        api.answer(302, "", "Location", other.url());
        model.say(header("X-Tenant", "acme"));

        assertThat(fix(request).actions().get(0).check().detail()).contains("another origin");
        assertThat(other.received()).isEmpty();
    }

    @Test
    void aTrialsScriptsChangeNoVariable() {
        Request request = app.create(toApi().scripts("", "ad.environment.set('status', ad.response.status)"));
        model.say(header("X-Tenant", "acme"));

        assertThat(fix(request).actions().get(0).check().status()).isEqualTo("verified");
        assertThat(app.variables(Environment.GLOBAL)).isEmpty();
    }

    @Test
    void aCredentialInATrialsAnswerReachesNoModel() {
        Request request = sent(toApi());
        api.answer(422, "{\"access_token\":\"issued-7c41d09e\",\"hint\":\"use issued-7c41d09e\"}");
        model.say(header("X-A", "1"), envelope("I can't tell."));

        Message.Reply reply = fix(request);

        assertThat(prompt(1)).contains("hint").doesNotContain("issued-");
        assertThat(Json.write(reply)).doesNotContain("issued-");
    }

    @Test
    void tryAsksFirstWhereItMustAndKeepsItsResult() {
        Request request = sent(toApi().method("POST"));
        Message.Reply reply =
                propose(request, action("add_header", "X-Tenant", "acme"), action("add_header", "X-Other", "1"));
        String first = "/actions/" + reply.actions().get(0).id() + "/try";

        TestServer.Answer refused = app.call("POST", first, null);
        assertThat(api.received()).hasSize(1);
        JsonNode tried = app.ok("POST", first + "?confirm=true", null);
        app.ok("POST", "/actions/" + reply.actions().get(1).id() + "/try?confirm=true", null);

        assertThat(tuple(refused.status(), refused.code())).isEqualTo(tuple(409, "confirmation_required"));
        assertThat(tried.at("/exchange/response/status").asInt()).isEqualTo(200);
        assertThat(((Message.Reply) app.thread(request.id()).get(1)).actions())
                .extracting(Action::check)
                .containsExactly(new Action.Check("verified", "400 → 200"), new Action.Check("failed", "400 → 400"));
        assertThat(app.ok("POST", "/messages/" + reply.id() + "/try?confirm=true", null)
                        .at("/check/detail")
                        .asText())
                .isEqualTo("400 → 200, with the 2 edits together");
        assertThat(app.read(request)).isEqualTo(request);
    }

    @Test
    void anErrorUnderA200IsNoFix() {
        Request request = sent(toApi());
        api.answer(200, "{\"ok\":false}");

        Action action = propose(request, action("add_header", "X-Tenant", "acme"))
                .actions()
                .get(0);

        assertThat(Json.read(
                        app.ok("POST", "/actions/" + action.id() + "/try", null).get("check"), Action.Check.class))
                .isEqualTo(new Action.Check("failed", "400 → 200 with an error in the body"));
    }

    @Test
    void eachStepIsAnnouncedOnTheSocket() throws Exception {
        Request request = sent(toApi());
        model.say(header("X-Tenant", "acme"));

        try (TestSocket socket = app.socket()) {
            socket.chat("1", request.id(), "fix it");

            assertThat(socket.until(frame -> frame.path("type").asText().equals("reply")))
                    .filteredOn(frame -> frame.has("text"))
                    .extracting(frame -> frame.get("type").asText() + ": "
                            + frame.get("text").asText())
                    .containsExactly(
                            "progress: Round 1 of 3: asking the model",
                            "progress: Round 1 of 3: trying the header X-Tenant: acme",
                            "progress: The copy got 200");
        }
    }

    @Test
    void aMereTextNamedErrorDoesNotOutweighTheStatus() {
        Request request = sent(toApi());
        api.answer(200, "{\"error\":\"no problem\"}");
        model.say(header("X-Tenant", "acme"));

        assertThat(fix(request).actions().get(0).check())
                .isEqualTo(new Action.Check("verified", "400 → 200 with an error in the body"));
    }

    @Test
    void theRulesFixWhatTheyCanWithoutAskingTheModel() {
        Message.Reply reply = fix(sentWithDoubledSlash());

        assertThat(reply.actions())
                .extracting(Action::action, action -> action.check().status())
                .containsExactly(tuple("update_url", "verified"));
        assertThat(reply.source()).isEqualTo(Message.Source.BUILTIN);
        assertThat(model.calls()).isEmpty();
    }

    @Test
    void inDebuggingAModelAddsToTheRulesAndItsRepetitionsAreLeftOut() {
        Request request = sentWithDoubledSlash();
        model.say(envelope(
                "A slash too many.",
                action("update_url", "", api.url() + "/orders"),
                action("add_header", "X-More", "1")));

        Message.Reply reply = app.ask(request.id(), "debug", "debug");

        assertThat(reply.actions())
                .extracting(Action::action, action -> action.meta().get("source"))
                .containsExactly(tuple("update_url", "builtin"), tuple("add_header", null));
        assertThat(reply.dropped()).isEmpty();
        assertThat(prompt(0)).contains("proposed already", "update_url");
    }

    @Test
    void aCredentialThatASuccessfulTrialIssuesIsInNoReplyOrLog() {
        Request request = sent(toApi());
        api.answer(200, "{\"access_token\":\"issued-7c41d09e\"}", "Set-Cookie", "session=issued-55b0a2c8");
        model.say(header("X-Tenant", "acme"));

        Message.Reply reply = fix(request);

        assertThat(reply.actions().get(0).check().status()).isEqualTo("verified");
        assertThat(Json.write(List.of(reply, app.get("/logs")))).doesNotContain("issued-");
    }

    private Request sentWithDoubledSlash() {
        api.answer((request, exchange) ->
                ApiStub.respond(exchange, request.target().equals("/orders") ? 200 : 404, "{}"));
        return sent(Request.builder().url(api.url() + "//orders"));
    }

    private Request sent(Request.Builder builder) {
        Request request = app.create(builder);
        app.send(request);
        return request;
    }

    private Message.Reply fix(Request request) {
        return app.ask(request.id(), "fix", "fix");
    }

    private JsonNode fixUnsafely(Request request) {
        return app.ok("POST", "/threads/" + request.id() + "/messages", Map.of("task", "fix", "allowUnsafe", true));
    }

    private static String header(String name, String value) {
        return envelope("Try this.", action("add_header", name, value));
    }
}
