package dev.dashbot.assistant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dashbot.base.Json;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GeneratedTestTest extends AssistantRig {
    @Test
    void anySubsetCanBeAppliedInAnyOrder() {
        api.answer(200, "{\"id\":1,\"password\":\"zq-pass-77\",\"secret\":null,\"token\":{\"api_key\":true}}");
        Request request = app.create(toApi().scripts("", "const expected = 1;\nreturn // done"));
        app.send(request);
        List<Action> actions = ask(request).actions();

        assertThat(prompt(0)).contains("# Scripts").doesNotContain("zq-");
        assertThat(actions)
                .hasSize(3)
                .allMatch(action -> action.check().status().equals("verified"));
        assertThat(Json.write(actions)).doesNotContain("zq-", Secrets.MASK, "warning");
        app.apply(actions.get(2));
        app.apply(actions.get(0));
        assertThat(app.send(request).tests())
                .extracting(Exchange.TestResult::name, Exchange.TestResult::passed)
                .containsExactly(tuple("Body has the expected shape", true), tuple("Status is 200", true));
        assertThat(ask(request).actions())
                .extracting(action -> action.meta().get("name"))
                .containsExactly("Content-Type is application/json");
    }

    @Test
    void checkingAModelsTestsHasNoEffectAndWarnsOfTheirs() {
        Request request = app.create(toApi());
        app.send(request);
        String assertion = "ad.test('ok', () => ad.expect(ad.response.json().ok).to.equal(true));";
        Message.Reply reply = ask(
                request,
                "```js\nconsole.log('zq-line'); ad.environment.set('seen', '1');\n" + assertion + "\n```",
                "pm.sendRequest('" + api.url()
                        + "', (error, answer) => pm.test('other', () => pm.expect(answer.code).to.equal(200)));",
                "ad.test('idle', () => {});");

        assertThat(reply.actions().subList(3, reply.actions().size()))
                .extracting(
                        action -> action.check().status(),
                        action -> action.meta().get("warning"))
                .containsExactly(
                        tuple("verified", "This test also changes variables, on every send."),
                        tuple("unchecked", "This script can send requests of its own, with any of your credentials."));
        assertThat(reply.dropped()).singleElement().asString().contains("can't fail");
        assertThat(api.received()).hasSize(1);
        assertThat(app.variables("global")).isEmpty();
        assertThat(app.get("/logs?source=script").path("items")).isEmpty();
        app.apply(reply.actions().get(3));
        assertThat(app.read(request).postResponseScript()).endsWith(assertion);
    }

    private Message.Reply ask(Request request, String... tests) {
        model.say(Envelopes.envelope(
                "Tests.",
                Stream.of(tests)
                        .map(test -> Map.of("action", "add_test", "target", "test", "value", test))
                        .toArray()));
        return app.ask(request.id(), "go", "test");
    }
}
