package dev.dashbot.assistant;

import static dev.dashbot.testing.Envelopes.envelope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.secret.Secrets;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.Specs;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DocTest extends AssistantRig {
    @Test
    void documentsTheLatestSuccessAndTheErrorsSeen() {
        Request request = app.create(toApi().name("../Make: order")
                .method("POST")
                .body(new Body.Text("{\"sku\":\"a\",\"password\":\"zq-body-1\"}")));
        api.answer(201, "{\"lines\":[{\"n\":1},{\"n\":2,\"gift\":true}],\"id\":12345678901234567890}");
        app.send(request);
        api.answer(409, "{\"message\":\"exists\"}");
        app.send(request);

        JsonNode document = app.get("/requests/" + request.id() + "/doc");
        String markdown = document.path("markdown").asText();
        assertThat(document.path("fileName").asText()).isEqualTo("make-order.md");
        assertThat(markdown)
                .contains("| `sku` | string | `a` |", "**201 Created**", "| `lines[].gift` | boolean | yes | `true` |")
                .contains("12345678901234567890", "| 409 | Conflict | once | `exists` |", "curl ")
                .doesNotContain("zq-");
        assertThat(ask(request.id(), "document this").actions())
                .extracting(Action::valueText)
                .containsExactly(markdown);

        app.edit(request, old -> old.url(api.url() + "/other"));
        assertThat(markdown(request)).contains("No successful response").doesNotContain("409");
    }

    @Test
    void documentsAnUnsentRequestFromItsSpec() {
        String path =
                "/a: {get: {parameters: [{name: n, in: query, required: true, description: How many, schema: {type: integer, maximum: 9}}], "
                        + "responses: {'404': {description: Gone}, '200': {description: OK, content: {application/json: {schema: {properties: {total: {type: integer, description: In cents}}}}}}}}}";
        app.ok("POST", "/imports", Specs.shop(api.url(), path));
        assertThat(app.get("/doc?folder=Shop").path("markdown").asText())
                .contains(
                        "A bearer token",
                        "How many. Maximum `9`.",
                        "| `total` | integer | yes | In cents |",
                        "| 404 | Gone |");
        assertThat(api.received()).isEmpty();
    }

    @Test
    void holdsNoCredentialOfAnEarlierSendOrOfAnotherRequest() {
        Request first = app.create(toApi().folder("A").auth(new Auth.Bearer("zq-old-token-1")));
        app.create(toApi().folder("A").method("POST").body(new Body.Text("{\"client_secret\":\"zq-other-22\"}")));
        api.answer(401, "{\"message\":\"bad zq-old-token-1 and zq-other-22\"}");
        app.send(first);
        app.edit(first, old -> old.auth(new Auth.Bearer("zq-new-token-3")));
        api.answer(
                200, "{\"list\":[{\"name\":\"api_key\",\"value\":\"zq4\"}],\"pin\":4321,\"mail\":\"ann@example.com\"}");
        app.send(first);

        for (String markdown : List.of(
                markdown(first), app.get("/doc?folder=A").path("markdown").asText())) {
            assertThat(markdown)
                    .contains("bad " + Secrets.MASK, "ann@example.com")
                    .doesNotContain("zq", "4321");
        }
    }

    @Test
    void keepsOutsideTextFromBecomingMarkup() {
        api.answer(200, Json.write(Map.of("a|b", "x\\|y\n```\n# z")));
        Request request = app.create(
                toApi().name("<b>[x](y)").description("![i](http://e.example/i) <img src=x>\n===\n[r]: www.e.example"));
        app.send(request);
        assertThat(markdown(request))
                .startsWith("# \\<b\\>\\[x\\](y)\n")
                .contains("i (`http://e.example/i`) \\<img src=x\\>\n\\===\n\\[r\\]: `www.e.example`")
                .contains("| `a\\|b` | string | ```` x\\|y ``` # z ```` |", "````json\n");
    }

    @Test
    void findsTheFolderThatAMessageMeans() {
        Request inner = app.create(toApi().name("List").folder("Shop/Users"));
        app.create(toApi().name("List").folder("Shop/Users/Admins"));
        app.create(toApi().name("Other").folder("Blog/Users"));

        assertThat(ask(inner.id(), "document this folder").actions().get(0).valueText())
                .contains("- [List](#1-list)", "### Admins\n\n- [List](#2-list)", "\n## 2. List\n")
                .doesNotContain("Other");
        assertThat(ask(inner.id(), "document the Users folder").explanation()).contains("`Shop/Users`: 2");
        assertThat(ask("global", "write docs for blog/users").explanation()).contains("`Blog/Users`: 1");
        assertThat(ask("global", "document everything").explanation()).contains("workspace: 3");
        assertThat(ask("global", "document the Users folder").explanation())
                .contains("Which", "`Blog/Users`, `Shop/Users`");
        assertThat(ask(inner.id(), "document the Pets folder").explanation()).contains("no folder of that name");
        assertThat(app.call("GET", "/doc?folder=Sho", null).status()).isEqualTo(404);
    }

    @Test
    void putsAModelsOverviewAndNotesInAndOffersItsWholeDocumentSecond() {
        Request request = app.create(toApi());
        model.say(envelope(
                "Done.", part("overview", "Lists [orders](http://e.example)."), part("notes", "- In `cents`.")));
        Action merged = app.ask(request.id(), "", "doc").actions().get(0);
        assertThat(merged.valueText())
                .contains("## Overview\n\nLists orders (`http://e.example`).\n\n```http")
                .endsWith("## Notes\n\n- In `cents`.\n");
        assertThat(merged.meta()).containsEntry("modelWrote", "overview, notes");

        model.say(envelope("Done.", part("../../x.sh", "# Mine\n\n![a](http://e.example/a)")));
        assertThat(app.ask(request.id(), "", "doc").actions())
                .extracting(Action::field, Action::valueText)
                .containsExactly(
                        tuple("get-orders.md", markdown(request)),
                        tuple("model-get-orders.md", "# Mine\n\na (`http://e.example/a`)\n"));
    }

    @Test
    void tellsAModelNothingOfABodyThatIsKeptFromIt() {
        api.answer(200, "{\"private_key_name\":1}");
        Request request = app.create(toApi().folder("A"));
        app.send(request);
        app.ok("PATCH", "/settings", Map.of("responseBodyInPrompts", false));
        for (String question : List.of("document this", "document this folder")) {
            model.say(envelope("Done."));
            assertThat(app.ask(request.id(), question, "").actions().get(0).valueText())
                    .contains("private_key_name");
            assertThat(prompt(model.calls().size() - 1)).doesNotContain("private_key_name");
        }
    }

    private static Map<String, String> part(String field, String value) {
        return Map.of("action", "download_doc", "target", "doc", "field", field, "value", value);
    }

    private Message.Reply ask(String threadId, String text) {
        model.script(ModelStub.status(404, "{\"error\":\"model not found\"}"));
        return app.ask(threadId, text, "");
    }

    private String markdown(Request request) {
        return app.get("/requests/" + request.id() + "/doc").path("markdown").asText();
    }
}
