package dev.dashbot.assistant;

import static dev.dashbot.testing.Envelopes.envelope;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.Specs;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExplainTest extends AssistantRig {
    @Test
    void namesTheCallForTheNextPage() {
        assertThat(explain(
                        "?per_page=2",
                        "[{\"id\":1}]",
                        "Link",
                        "</orders?page=2>; rel=\"next\", </orders?page=9>; rel=last"))
                .contains("page 1 of 9", "`GET " + api.url() + "/orders?page=2`");
        assertThat(explain("?after=a", "{\"items\":[{}],\"meta\":{\"next_cursor\":\"b=\"}}"))
                .contains("/orders?after=b%3D`.");
        assertThat(explain("", "{\"data\":[{\"id\":\"c1\"},{\"id\":\"c2\"}],\"has_more\":true}"))
                .contains("?starting_after=c2`", "is a guess");
        assertThat(explain("?offset=2", "{\"rows\":[{},{}],\"total\":5}")).contains("2 of 5 items", "?offset=4`");
        assertThat(explain("?page=1", "{\"rows\":[{}],\"page\":1,\"total_pages\":3}"))
                .contains("?page=2`");
        assertThat(explain("", "{\"value\":[{}],\"@odata.nextLink\":\"https://a.example/u?$skiptoken=x1\"}"))
                .contains("$skiptoken=x1`");
        assertThat(explain("", "{\"_embedded\":{\"a\":[{}]},\"_links\":{\"next\":{\"href\":\"/p2\"}}}"))
                .contains("/p2`");
        assertThat(explain(
                        "",
                        "{\"data\":{\"a\":{\"nodes\":[{}],\"pageInfo\":{\"hasNextPage\":true,\"endCursor\":\"Y3\"}}}}"))
                .contains("`Y3` as `after`");
        assertThat(explain("", "{\"rows\":[{}],\"next\":null}")).contains("no more pages");
    }

    @Test
    void takesNoRecordForAPage() {
        assertThat(explain("", "{\"id\":7,\"total\":1200,\"size\":2,\"lines\":[{},{}]}"))
                .doesNotContain("page", "Next");
        assertThat(explain("", "{\"title\":\"A\",\"pages\":320,\"authors\":[{\"n\":1}]}"))
                .doesNotContain("more pages");
    }

    @Test
    void describesEachKindOfBody() {
        assertThat(explain("", "[{\"id\":1,\"a\":null},{\"id\":\"2\",\"a\":1,\"b\":9007199254740993}]"))
                .contains("a list of 2 items", "Each item has `id` and `a`", "`b` (1 of 2)", "`id` mixes", "round `b`");
        assertThat(explain("", "{\"s\":1,\"state\":\"ok\"}\n{\"s\":2,\"state\":\"failed\"}\n"))
                .contains("2 lines of JSON", "`state` is `failed` in 1 of 2");
        assertThat(explain("", "event: a\ndata: {\"n\":1}\n\n", "Content-Type", "text/event-stream"))
                .contains("1 event", "`n`");
        assertThat(explain("", "<l><i k=\"1\"><n>a</n></i><i k=\"2\"/></l>")).contains("2 elements `l/i`", "`@k`");
        assertThat(explain("", "<html><title>Log in</title><input type=password>"))
                .contains("`Log in`", "sign-in page");
        assertThat(explain("", "a;\"b;c\"\n1;\"x\ny\"\n", "Content-Type", "text/csv"))
                .contains("1 row", "`a` and `b;c`");
        assertThat(explain("", "PNG", "Content-Type", "image/png")).contains("binary data (`image/png`)");
    }

    @Test
    void readsLimitsCachingAndDeprecationFromHeaders() {
        assertThat(explain(
                        "", "{}", "X-RateLimit-Limit", "60", "X-RateLimit-Remaining", "3", "X-RateLimit-Reset", "600"))
                .contains("3 of 60 calls left", "10 minutes after", "Slow down");
        assertThat(explain("", "{}", "RateLimit", "\"a\";r=0;t=30")).contains("used up", "30 seconds after");
        assertThat(explain("", "{}", "Cache-Control", "max-age=3600", "ETag", "\"v1\""))
                .contains("1 hour", "`If-None-Match: \"v1\"`");
        assertThat(explain("", "{}", "Deprecation", "@1688169599", "Sunset", "Fri, 01 Jan 2100 00:00:00 GMT"))
                .contains("since 30 June 2023", "1 January 2100");
        assertThat(explain("", "{}", "Cache-Control", "no-store", "Sunset", "soon")
                        .lines())
                .hasSize(1);
    }

    @Test
    void leadsAFailureWithItsDiagnosisAndOffersNoEdit() {
        api.answer(200, "{\"ok\":false,\"error\":\"not_authed\"}");
        Message.Reply hidden = builtIn(app.create(toApi()));
        assertThat(hidden.explanation()).containsOnlyOnce("not_authed").contains("**Debug**");
        assertThat(hidden.actions()).isEmpty();

        api.answer(202, "{\"status_url\":\"/jobs/1\"}", "Retry-After", "5");
        assertThat(builtIn(app.create(toApi())).explanation())
                .contains("Poll `GET " + api.url() + "/jobs/1`")
                .doesNotContain("Debug");
    }

    @Test
    void comparesTheResponseWithTheSpecAndShowsAModelTheOperation() {
        String path =
                "/a: {get: {parameters: [{name: sort, in: query, schema: {enum: [up, down]}}], responses: {'200': {description: Fine, content: "
                        + "{application/json: {schema: {required: [total], properties: {total: {type: integer, description: In cents}}}}}}}}}";
        app.ok("POST", "/imports", Specs.shop(api.url(), path));
        Request request = Json.read(app.get("/requests/" + app.requestIds().get(0)), Request.class);
        api.answer(200, "{\"total\":\"1\"}");
        assertThat(builtIn(request).findings().toString()).contains("total", "integer");
        api.answer(203, "{}");
        assertThat(builtIn(request).findings().toString()).contains("doesn't list the status 203");

        api.answer(200, "{\"total\":1}");
        app.send(request);
        assertThat(promptFor(request))
                .contains("sort in query", "one of up, down", "total (integer; required) — In cents");
    }

    @Test
    void showsAModelAllOfAHugeBodyByStructureUnlessBodiesAreKeptFromIt() {
        String items = "{\"note\":\"" + "x".repeat(300) + "\"},";
        String body =
                "{\"items\":[" + items.repeat(8000) + "{\"rare\":1,\"password\":\"zq-deep\"}],\"next_cursor\":\"far\"}";
        api.answer(200, body);
        Request request = app.create(toApi().method("POST")
                .body(new Body.Text(body.replace("far", "own").replace("rare", "mine"))));
        app.send(request);
        assertThat(promptFor(request))
                .contains("\"rare\":1", "\"far\"", "\"mine\":1", "8,001 items")
                .doesNotContain("zq-");

        app.ok("PATCH", "/settings", Map.of("responseBodyInPrompts", false));
        app.ok("DELETE", "/threads/" + request.id() + "/messages", null);
        assertThat(promptFor(request)).contains("\"mine\":1").doesNotContain("rare", "\"far\"", "`far`", "8,001");
    }

    private String explain(String query, String body, String... headers) {
        api.answer(200, body, headers);
        return builtIn(app.create(Request.builder().url(api.url() + "/orders" + query)))
                .explanation();
    }

    private Message.Reply builtIn(Request request) {
        app.send(request);
        model.script(ModelStub.status(404, "{\"error\":\"model not found\"}"));
        return app.ask(request.id(), "what does this mean?", "");
    }

    private String promptFor(Request request) {
        model.say(envelope("Noted."));
        app.ask(request.id(), "explain", "");
        return prompt(model.calls().size() - 1);
    }
}
