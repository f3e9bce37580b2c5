package dev.dashbot.assistant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.Specs;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CaseTest extends AssistantRig {
    private static final String TOKEN = "zq-token-41d7c0";

    @Test
    void variesARequestWithoutSendingItOrShowingItsCredentials() {
        app.setVariables(new Variable("base", api.url(), false, true), new Variable("count", "2", false, true));
        Request request = app.create(
                Request.builder()
                        .method("POST")
                        .url("{{base}}/teams/7/users?api_key=zq-query-88e1a0")
                        .auth(new Auth.Bearer(TOKEN))
                        .body(
                                new Body.Text(
                                        "{\"quantity\": {{count}}, \"email\": \"o'hara@example.com\", \"password\": \"zq-pass-1b9\"}")));
        Action action = cases(request);

        assertThat(api.received()).isEmpty();
        assertThat(Json.write(app.thread(request.id())) + prompt(0)).doesNotContain("zq-");
        assertThat(names(action))
                .hasSizeBetween(10, 12)
                .doesNotHaveDuplicates()
                .contains(
                        "The request as it is",
                        "No credentials",
                        "Wrong credentials",
                        "The body is broken JSON",
                        "Unknown id in /teams");
        assertThat(shown(action, "Without the field email").path("curl").asText())
                .isEqualTo("""
                curl -X POST '{{base}}/teams/7/users?api_key=••••••' \\
                  -H 'Authorization: Bearer ••••••' \\
                  -H 'Content-Type: application/json' \\
                  --data-raw '{"quantity": {{count}}, "password": "••••••"}'""");
        assertThat(shown(action, "Wrong credentials").path("curl").asText())
                .contains("Bearer wrong-credential", "o'\\''hara");

        assertThat(sent(action, "Without the field email").text())
                .isEqualTo("{\"quantity\": 2, \"password\": \"zq-pass-1b9\"}");
        assertThat(api.last().header("authorization")).isEqualTo("Bearer " + TOKEN);
        assertThat(sent(action, "No credentials").header("authorization")).isNull();
        assertThat(api.last().target()).isEqualTo("/teams/7/users");
        assertThat(sent(action, "The body is broken JSON").header("content-type"))
                .isEqualTo("application/json");
    }

    @Test
    void runsAllInOrderAndLeavesHistoryAndVariablesAlone() throws InterruptedException {
        api.answer((request, exchange) ->
                ApiStub.respond(exchange, request.header("authorization") == null ? 401 : 200, "{}"));
        Request request = app.create(toApi().scripts(
                        "ad.environment.set('ran', '1');\nad.request.headers.set('Authorization', 'x');\nreturn;",
                        "boom();"));
        Action action = cases(request);
        String messageId = app.thread(request.id()).get(1).id();
        assertThat(app.call("POST", "/messages/" + messageId + "/apply", null).code())
                .isEqualTo("nothing_to_apply");
        assertThat(api.received()).isEmpty();

        JsonNode results =
                app.ok("POST", "/actions/" + action.id() + "/apply", null).path("results");
        assertThat(results.valueStream().map(result -> result.path("detail").asText()))
                .containsExactly("Got 200, as expected.", "Got 401, as expected.", "Expected 401 or 403, and got 200.");
        Action after =
                ((Message.Reply) app.thread(request.id()).get(1)).actions().get(0);
        assertThat(after.check()).isEqualTo(new Action.Check("failed", "2 passed, 1 failed"));
        assertThat(after.value().at("/1/result/status").asInt()).isEqualTo(401);
        assertThat(app.variables("global")).isEmpty();
        assertThat(app.get("/requests/" + request.id() + "/exchanges").path("items"))
                .isEmpty();

        try (TestSocket socket = app.socket()) {
            socket.send(Map.of("type", "apply", "id", "1", "actionId", action.id()));
            assertThat(socket.next("applied").path("results")).hasSize(3);
        }
    }

    @Test
    void savesACaseBesideTheOriginalAndUndoesThat() {
        Request request = app.create(toApi().name("Orders").folder("Shop"));
        Action action = cases(request);
        assertThat(names(action)).containsExactly("The request as it is", "An unknown path", "An unknown parameter");

        JsonNode outcome = app.ok("POST", "/actions/" + action.id() + "/cases/1/save", null);
        Request saved =
                Json.read(app.get("/requests/" + outcome.at("/requestIds/0").asText()), Request.class);
        assertThat(saved).extracting(Request::name, Request::folder).containsExactly("Orders: An unknown path", "Shop");
        assertThat(app.send(saved).tests())
                .extracting(Exchange.TestResult::passed)
                .containsExactly(false);
        api.answer(404, "{}");
        assertThat(app.send(saved).tests())
                .extracting(Exchange.TestResult::passed)
                .containsExactly(true);
        app.undo(outcome.path("changeId").asText());
        assertThat(app.requestIds()).containsExactly(request.id());
    }

    @Test
    void refusesAnUnknownIndexAndAChangedOrigin() {
        Request request = app.create(toApi());
        String route = "/actions/" + cases(request).id() + "/cases/";
        assertThat(app.call("POST", route + "3/run", null).detail()).contains("0 to 2");
        assertThat(app.call("POST", route + "x/save", null).status()).isEqualTo(404);
        app.edit(request, edit -> edit.url(model.origin()));
        assertThat(app.call("POST", route + "0/run", null).code()).isEqualTo("stale_action");
        assertThat(api.received()).isEmpty();
    }

    @Test
    void takesBoundsAndChoicesFromTheSpec() {
        app.ok("POST", "/imports", Specs.shop(api.url(), """
                /pets: {post: {responses: {'201': {description: ok}, '422': {description: no}}, requestBody: {content: {application/json: \
                {schema: {type: object, required: [age], properties: {age: {type: integer, minimum: 0, maximum: 30}, kind: {enum: [cat, dog]}}}}}}}}"""));
        Action action = cases(Json.read(app.get("/requests/" + app.requestIds().get(0)), Request.class));

        assertThat(shown(action, "Without the required field age")
                        .path("accepts")
                        .toString())
                .isEqualTo("[422,400]");
        assertThat(shown(action, "Field age is at its minimum of 0")
                        .path("expectStatus")
                        .asInt())
                .isEqualTo(201);
        assertThat(sent(action, "Field age is above its maximum of 30").text()).containsPattern("\"age\": ?31");
        assertThat(sent(action, "Field kind is none of its 2 allowed values").text())
                .contains("not-a-choice");
    }

    @Test
    void neverWidensADeleteAndRunsItLast() {
        Action action = cases(app.create(toApi().method("DELETE").url(api.url() + "/orders?user=3")));
        app.apply(action);
        assertThat(names(action)).hasSize(3).endsWith("The request as it is");
        assertThat(api.received()).allMatch(received -> received.target().endsWith("user=3"));
    }

    @Test
    void anInvalidGraphQlCasePassesOn200OnlyWithErrors() {
        Action action = cases(app.create(toApi().method("POST").body(new Body.GraphQl("{ me { id } }", "", ""))));
        api.answer(200, "{\"data\":{}}");
        assertThat(run(action, "The query doesn't parse").path("passed").asBoolean())
                .isFalse();
        api.answer(200, "{\"errors\":[{\"message\":\"Syntax\"}]}");
        assertThat(run(action, "The query doesn't parse").path("passed").asBoolean())
                .isTrue();
    }

    @Test
    void mergesAModelsCasesAndDropsTheBadOnes() {
        Request request = app.create(toApi().auth(new Auth.Bearer(TOKEN)));
        String curl = "curl " + api.url() + "/orders";
        List<Object> written = List.of(
                Map.of("name", "Same", "curl", curl + " -H 'Authorization: Bearer {{secret_1}}'", "expectStatus", 200),
                Map.of("name", "Backwards", "curl", curl + "?from=9", "expectStatus", "400"),
                Map.of("name", "Moved", "curl", curl + " -X PUT -H 'X-Token: {{secret_1}}'", "expectStatus", 401),
                Map.of("name", "Away", "curl", "curl " + model.origin(), "expectStatus", 200),
                Map.of("name", "Open", "curl", "curl 'http", "expectStatus", 200),
                Map.of("name", "Vague", "curl", curl + "/1", "expectStatus", "fine"));
        model.say(Envelopes.envelope(
                "More.", Map.of("action", "run_cases", "target", "test", "value", Json.write(written))));
        Message.Reply reply = app.ask(request.id(), "give me edge cases", "");

        assertThat(reply.actions()).hasSize(1);
        Action action = reply.actions().get(0);
        assertThat(names(action))
                .containsExactly("The request as it is", "No credentials", "Wrong credentials", "Backwards", "Moved");
        assertThat(action.valueText()).doesNotContain(TOKEN);
        assertThat(action.meta().get("warning")).contains("PUT");
        assertThat(reply.dropped())
                .extracting(Message.Dropped::reason)
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("Away", "another origin"),
                        reason -> assertThat(reason).contains("Open"),
                        reason -> assertThat(reason).contains("Vague", "expectStatus"));
        assertThat(sent(action, "Backwards").header("authorization")).isEqualTo("Bearer " + TOKEN);
        assertThat(sent(action, "Moved").header("x-token")).isEqualTo(TOKEN);
    }

    private Action cases(Request request) {
        model.say(Envelopes.envelope("Nothing to add."));
        return app.ask(request.id(), "cases", "cases").actions().get(0);
    }

    private static List<String> names(Action action) {
        return action.value()
                .valueStream()
                .map(shown -> shown.path("name").asText())
                .toList();
    }

    private static JsonNode shown(Action action, String name) {
        assertThat(names(action)).contains(name);
        return action.value().get(names(action).indexOf(name));
    }

    private JsonNode run(Action action, String name) {
        assertThat(names(action)).contains(name);
        return app.ok(
                "POST",
                "/actions/%s/cases/%d/run".formatted(action.id(), names(action).indexOf(name)),
                null);
    }

    private ApiStub.Received sent(Action action, String name) {
        run(action, name);
        return api.last();
    }
}
