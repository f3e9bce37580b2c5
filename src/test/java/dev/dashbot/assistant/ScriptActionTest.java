package dev.dashbot.assistant;

import static dev.dashbot.testing.Envelopes.action;
import static dev.dashbot.testing.Envelopes.envelope;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScriptActionTest extends AssistantRig {
    private static final String PRE = "preRequestScript";
    private static final String POST = "postResponseScript";

    @Test
    void setsOneScriptAndUndoesIt() {
        Request request = app.create(toApi().scripts("one();", "two();"));
        Action offered = propose(request, action("set_script", POST, "```js\ntwo();\nthree();\n```"))
                .actions()
                .get(0);
        assertThat(offered.preview()).containsExactly(new Action.Difference(POST, "two();", "two();\nthree();"));

        String changeId = app.apply(offered).changeId();
        assertThat(app.read(request))
                .extracting(Request::preRequestScript, Request::postResponseScript)
                .containsExactly("one();", "two();\nthree();");
        app.undo(changeId);
        assertThat(app.read(request).postResponseScript()).isEqualTo("two();");
    }

    @Test
    void dropsAScriptThatDoesNotParseChangesNothingOrHasNoPlace() {
        Message.Reply reply = propose(
                app.create(toApi().scripts("one();", "")),
                action("set_script", "script", "two();"),
                action("set_script", POST, "const a = 1;\nconst = 2;"),
                action("set_script", PRE, "one();\n"),
                action("set_script", POST, "await 1;\nreturn;"));
        assertThat(reply.actions()).hasSize(1);
        assertThat(reply.dropped())
                .extracting(Message.Dropped::reason)
                .satisfiesExactly(
                        reason -> assertThat(reason).contains(PRE, POST),
                        reason -> assertThat(reason).contains("doesn't parse at line 2"),
                        reason -> assertThat(reason).contains("change nothing"));
    }

    @Test
    void keepsAScriptsCredentialsFromTheModelAndPutsThemBack() {
        String awkward = "zq-'\"`${x}\\-9";
        app.setVariables(new Variable("vault", "zq-vault-1", true, true));
        Request request = app.create(
                toApi().scripts("const password = \"zq-'\\\"`${x}\\\\-9\";\nconst copy = 'zq-vault-1';", ""));
        Message.Reply reply = propose(request, action("set_script", PRE, """
                ad.request.headers.set("X-Single", '{{secret_1}}');
                ad.request.headers.set("X-Double", "{{secret_1}}");
                ad.request.headers.set("X-Template", `{{secret_1}}`);
                ad.request.headers.set("X-Bare", {{secret_1}});
                ad.request.headers.set("X-Length", "{{secret_2}}".length);"""));
        assertThat(prompt(0))
                .contains("const password = \"{{secret_1}}\";\nconst copy = '{{secret_2}}';")
                .doesNotContain("zq-");
        assertThat(reply.toString()).contains(Secrets.MASK).doesNotContain("zq-");

        app.applyAll(reply);
        app.send(request);
        assertThat(new String[] {"x-single", "x-double", "x-template", "x-bare", "x-length"})
                .extracting(name -> api.received().get(0).header(name))
                .containsExactly(awkward, awkward, awkward, awkward, "10");
        assertThat(app.call("GET", "/threads/" + request.id() + "/export?format=markdown", null)
                        .text())
                .contains("X-Single")
                .doesNotContain("zq-");
    }

    @Test
    void warnsOfAScriptThatCanTakeCredentialsElsewhere() {
        Map<String, String> warnings = new LinkedHashMap<>();
        warnings.put("pm.sendRequest('https://a.example');", "requests of its own");
        warnings.put("ad.request\n  .url.set('https://a.example');", "change where");
        warnings.put("pm.request.url = other;", "change where");
        warnings.put("request.url = other;", "change where");
        warnings.put("ad.environment.set('shop', other);", "sets a variable");
        warnings.put("pm.globals.set(name, other);", "sets a variable");
        warnings.put("const { url } = ad.request; url.set(other);", "can't tell");
        warnings.put("pm['send' + 'Request'](other);", "can't tell");
        warnings.put("eval(ad.environment.get('code'));", "can't tell");
        warnings.put("ad.environment.set('id', ad.request.url.get()); // no sendRequest", "");
        warnings.put("console.log({ request: body.request.url }, 'ad.request.url.set');", "");
        Message.Reply reply = propose(
                app.create(Request.builder().url("https://{{shop}}/orders/{{id}}")),
                warnings.keySet().stream()
                        .map(script -> action("set_script", PRE, script))
                        .toArray());
        assertThat(reply.actions()).hasSize(warnings.size()).allSatisfy(offered -> {
            String expected = warnings.get(offered.valueText());
            assertThat(offered.meta().getOrDefault("warning", ""))
                    .as(offered.valueText())
                    .matches(expected.isEmpty() ? "" : ".*" + expected + ".*");
        });
    }

    @Test
    void showsTheChangeInALongScript() {
        String padding = "// " + "word ".repeat(4100);
        String script = padding + "\n"
                + IntStream.range(0, 50).mapToObj(line -> "step(" + line + ");").collect(joining("\n"));
        Message.Reply reply = propose(
                app.create(toApi().scripts(script, "")),
                action("set_script", PRE, script.replace("step(40)", "leap(40)")));
        assertThat(reply.actions().get(0).preview().get(0).after())
                .isEqualTo("… 40 unchanged lines\nstep(39);\nleap(40);\nstep(41);\n… 8 unchanged lines");
    }

    @Test
    void describesTheScriptApiOnlyWhereItMayBeNeeded() {
        model.say(envelope("Noted."));
        app.ask(app.create(toApi()).id(), "add an Accept header", "general");
        app.ask(app.create(toApi()).id(), "add a test for the status", "general");
        app.ask(app.create(toApi().scripts("", "one();")).id(), "add an Accept header", "general");
        assertThat(IntStream.range(0, 3).mapToObj(call -> prompt(call).contains("ad.environment")))
                .containsExactly(false, true, true);
    }

    @Test
    void showsTestResultsButNotWhatTheyQuoteOfAWithheldBody() {
        api.answer(200, "{\"note\":\"private-words\"}");
        Request request = app.create(toApi().scripts("", """
                ad.test("runs", () => {});
                ad.test("has no note", () => ad.expect(ad.response.json().note).to.equal(""));
                throw new Error(ad.response.body);"""));
        app.send(request);
        model.say(envelope("Noted."));
        app.ask(request.id(), "debug", "");
        assertThat(prompt(0)).contains("1 passed, 1 failed", "Failed at line 2: has no note (", "'private-words'");

        app.ok("PATCH", "/settings", Map.of("responseBodyInPrompts", false));
        app.ask(request.id(), "debug", "");
        assertThat(prompt(1)).contains("Failed at line 2", "failed at line 3").doesNotContain("private");
    }
}
