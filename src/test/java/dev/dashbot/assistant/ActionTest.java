package dev.dashbot.assistant;

import static dev.dashbot.testing.Envelopes.action;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Texts;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ActionTest extends AssistantRig {
    private static final Row OFF = new Row("X-Off", "old", false);

    @Test
    void eachEditTouchesOnlyWhatItNamesAndIsUndoneWhole() {
        Request request = app.create(toApi().params(List.of(Row.of("keep", "1"), Row.of("drop", "2")))
                .headers(List.of(Row.of("X-Old", "1"), Row.of("accept", "a"), OFF)));
        Message.Reply reply = propose(
                request,
                action("add_header", "Accept", "b"),
                action("delete_header", "x-old", ""),
                action("set_param", "limit", 5),
                action("delete_param", "drop", ""),
                action("update_method", "", "put"),
                action("update_url", "", api.url() + "/v2"),
                action("update_body", "", Map.of("a", 1)),
                action("set_auth", "", "{\"type\":\"bearer\",\"token\":\"{{t}}\"}"));
        assertThat(app.read(request)).isEqualTo(request);
        assertThat(reply.actions().get(0).preview()).containsExactly(new Action.Difference("headers.accept", "a", "b"));

        Outcome outcome = app.applyAll(reply);
        assertThat(app.read(request))
                .isEqualTo(request.toBuilder()
                        .method("PUT")
                        .url(api.url() + "/v2")
                        .params(List.of(Row.of("keep", "1"), Row.of("limit", "5")))
                        .headers(List.of(Row.of("accept", "b"), OFF))
                        .body(new Body.Text("{\n  \"a\": 1\n}"))
                        .auth(new Auth.Bearer("{{t}}"))
                        .build()
                        .withIdentity(request.id(), 2));

        app.undo(outcome.changeId());
        assertThat(app.read(request)).isEqualTo(request.withIdentity(request.id(), 3));
        assertThat(((Message.Reply) app.thread(request.id()).get(1)).actions())
                .extracting(Action::status)
                .containsOnly(Action.Status.UNDONE);
    }

    @Test
    void updatingSwitchesARowOnWhileAddingSparesIt() {
        Request request = app.create(toApi().headers(List.of(OFF)));
        String added = app.applyAll(propose(request, action("add_header", "X-Off", "new")))
                .changeId();
        assertThat(app.read(request).headers()).containsExactly(OFF, Row.of("X-Off", "new"));
        app.undo(added);
        app.applyAll(propose(request, action("update_header", "x-off", "new")));
        assertThat(app.read(request).headers()).containsExactly(Row.of("X-Off", "new"));
    }

    @Test
    void editsAParameterWhereItStands() {
        Request request = app.create(
                Request.builder().url("{{base}}/{id}?a=x+y&b=1&c#top").pathParams(List.of(Row.of("id", "1"))));
        app.applyAll(propose(
                request,
                action("set_param", "b", "2 {{v}}"),
                action("delete_param", "c", ""),
                action("set_param", "id", "7")));
        assertThat(app.read(request))
                .extracting(Request::url, Request::pathParams, Request::params)
                .containsExactly("{{base}}/{id}?a=x+y&b=2%20{{v}}#top", List.of(Row.of("id", "7")), List.of());
    }

    @Test
    void keepsAFormOrAGraphQlBodyWhatItIs() {
        Request form = app.create(toApi().body(new Body.Form(List.of(OFF))));
        app.applyAll(propose(form, action("update_body", "", "a=1+2&b=c%26")));
        assertThat(propose(form, action("update_body", "", "a=1 2\nb=c&")).dropped())
                .singleElement()
                .asString()
                .contains("change nothing");
        assertThat(app.read(form).body()).isEqualTo(new Body.Form(List.of(Row.of("a", "1 2"), Row.of("b", "c&"), OFF)));
        Request graphQl = app.create(toApi().body(new Body.GraphQl("{ a }", "{}", "")));
        app.applyAll(propose(graphQl, action("update_body", "", "{ b }")));
        assertThat(app.read(graphQl).body()).isEqualTo(new Body.GraphQl("{ b }", "{}", ""));
    }

    @Test
    void setsAVariableWhereItTakesEffect() {
        app.setVariables(Variable.of("shared", "1"));
        String staging = app.ok("POST", "/environments", "{\"name\":\"Staging\"}")
                .path("id")
                .asText();
        app.ok("PATCH", "/settings", Map.of("activeEnvironment", staging));
        String changeId = app.applyAll(propose(
                        app.create(toApi()),
                        action("set_variable", "{{shared}}", "2"),
                        action("set_variable", "api_key", "k")))
                .changeId();
        assertThat(app.variables("global")).containsExactly(Variable.of("shared", "2"));
        assertThat(app.variables(staging)).containsExactly(new Variable("api_key", "k", true, true));
        app.undo(changeId);
        assertThat(app.variables("global")).containsExactly(Variable.of("shared", "1"));
        assertThat(app.variables(staging)).isEmpty();
    }

    @Test
    void dropsWhatCannotWorkAndKeepsTheRest() {
        Map<String, Object> good = action("add_header", "X-A", "1");
        Message.Reply reply = propose(
                app.create(toApi()),
                action("add_header", "X B", "1"),
                action("add_header", "X-B", "1\nX-C: 2"),
                action("update_method", "", "change"),
                action("update_method", "", "GET"),
                action("update_url", "", "/v2"),
                action("update_url", "", "users"),
                action("set_auth", "", Map.of("token", "t")),
                action("set_auth", "", Map.of("type", "magic")),
                action("set_auth", "", Map.of("type", "bearer", "token", "a\nb")),
                action("set_variable", "v", "{{v}}"),
                action("add_header", "X-Key", "{{secret_9}}"),
                action("apply_curl", "apply_to_new", "curl 'open"),
                good,
                good);
        assertThat(reply.actions()).extracting(Action::field).containsExactly("X-A");
        assertThat(reply.dropped()).hasSize(13);
    }

    @Test
    void editsNoRequestFromTheGlobalThread() {
        model.say(Envelopes.envelope(
                "Here.",
                action("add_header", "X-A", "1"),
                action("apply_curl", "apply_to_new", "curl " + api.url() + "/new")));
        Message.Reply reply = app.ask("global", "make one", "general");
        assertThat(reply.dropped()).singleElement().asString().contains("this thread has none");
        assertThat(app.applyAll(reply).requestIds()).hasSize(1).isEqualTo(app.requestIds());
    }

    @Test
    void appliesOnceAndAgainAfterAnUndo() {
        Request request = app.create(toApi());
        Action header =
                propose(request, action("add_header", "X-A", "1")).actions().get(0);
        Outcome first = app.apply(header);
        assertThat(app.apply(header)).isEqualTo(first);
        app.undo(first.changeId());
        assertThat(app.apply(header).changeId()).isNotEqualTo(first.changeId());
        app.undo(first.changeId());
        assertThat(app.read(request).headers()).containsExactly(Row.of("X-A", "1"));
    }

    @Test
    void refusesAllOfAMessageIfOneEditIsStale() {
        Request request = app.create(toApi());
        Message.Reply reply = propose(request, action("add_header", "X-A", "1"), action("update_method", "", "PUT"));
        Request mine = app.edit(request, edit -> edit.method("POST").headers(List.of(OFF)));
        TestServer.Answer refusal = app.call("POST", "/messages/" + reply.id() + "/apply", null);
        assertThat(refusal.status()).isEqualTo(409);
        assertThat(refusal.detail()).contains("method has changed");
        assertThat(app.read(request)).isEqualTo(mine);
        app.apply(reply.actions().get(0));
        assertThat(app.read(request).headers()).containsExactly(OFF, Row.of("X-A", "1"));
    }

    @Test
    void letsEditsOfOneFieldBeAppliedInTurn() {
        Request request = app.create(toApi().headers(List.of(Row.of("X-A", "1"), OFF)));
        propose(request, action("delete_header", "X-A", ""), action("add_header", "X-A", "1"))
                .actions()
                .forEach(app::apply);
        assertThat(app.read(request).headers()).containsExactly(OFF, Row.of("X-A", "1"));
    }

    @Test
    void undoKeepsLaterEditsAndRefusesToLoseOne() {
        Request request = app.create(toApi().headers(List.of(Row.of("X-A", "1"), OFF)));
        List<Action> actions = propose(
                        request,
                        action("delete_header", "X-A", ""),
                        action("add_header", "X-B", "2"),
                        action("update_method", "", "PUT"))
                .actions();
        List<String> changes =
                actions.stream().map(app::apply).map(Outcome::changeId).toList();
        app.edit(request, edit -> edit.method("PATCH"));
        app.undo(changes.get(0));
        assertThat(app.call("POST", "/changes/" + changes.get(2) + "/undo", null)
                        .code())
                .isEqualTo("edited_since");
        assertThat(app.read(request))
                .extracting(Request::method, Request::headers)
                .containsExactly("PATCH", List.of(Row.of("X-A", "1"), OFF, Row.of("X-B", "2")));
    }

    @Test
    void warnsOfAnotherServerAndOfAuthThatWouldNotBeUsed() {
        app.setVariables(Variable.of("base", api.url()));
        Request request =
                app.create(Request.builder().url("{{base}}/a").headers(List.of(Row.of("Authorization", "x"))));
        List<Action> actions = propose(
                        request,
                        action("set_variable", "base", "https://other.example"),
                        action("set_auth", "", Map.of("type", "bearer", "token", "YOUR_TOKEN")))
                .actions();
        assertThat(actions.get(0).meta().get("warning")).contains("https://other.example");
        assertThat(actions.get(1).meta().get("warning")).contains("Authorization header");
        assertThat(actions.get(1).preview())
                .containsExactly(new Action.Difference("auth", null, "bearer (token: YOUR_TOKEN)"));
    }

    @Test
    void escapesARestoredCredentialForWhereItLands() {
        Request request = app.create(Request.builder().url(api.url() + "/?api_key=a%2b%22$b1"));
        app.applyAll(propose(
                request,
                action("add_header", "X-Key", "{{secret_1}}"),
                action("update_url", "", api.url() + "/v2?api_key={{secret_1}}"),
                action("update_body", "", "{\"k\":\"{{secret_1}}\"}"),
                action("set_variable", "moved", "{{secret_1}}")));
        assertThat(app.read(request))
                .extracting(Request::url, Request::headers, Request::body)
                .containsExactly(
                        api.url() + "/v2?api_key=a%2b%22$b1",
                        List.of(Row.of("X-Key", "a+\"$b1")),
                        new Body.Text("{\"k\":\"a+\\\"$b1\"}"));
        assertThat(app.variables("global")).containsExactly(new Variable("moved", "a+\"$b1", true, true));
    }

    @Test
    void readsBodiesBackAsThePromptShowsThem() {
        Part file = new Part("f", "", true, "image/png", "a.png", "id");
        Request multipart = app.create(toApi().body(new Body.Multipart(List.of(Part.text("title", "a"), file))));
        app.applyAll(propose(multipart, action("update_body", "", "title=b\nf=<file a.png>")));
        assertThat(app.read(multipart).body()).isEqualTo(new Body.Multipart(List.of(Part.text("title", "b"), file)));
        Request graphQl = app.create(toApi().body(new Body.GraphQl("{ a }", "{\"id\":1}", "")));
        app.applyAll(propose(graphQl, action("update_body", "", "{ a }\nvariables: {\"id\":2}")));
        assertThat(app.read(graphQl).body()).isEqualTo(new Body.GraphQl("{ a }", "{\"id\":2}", ""));
        assertThat(propose(graphQl, action("update_body", "", "a" + Texts.leftOut(9) + "z"))
                        .actions())
                .isEmpty();
    }

    @Test
    void previewsAChangeAtTheEndOfALongBody() {
        String start = "word ".repeat(2400);
        Action.Difference difference = propose(
                        app.create(toApi().body(new Body.Text(start + "old"))),
                        action("update_body", "", start + "new"))
                .actions()
                .get(0)
                .preview()
                .get(0);
        assertThat(difference.before()).endsWith("old").hasSizeLessThan(300);
        assertThat(difference.after()).endsWith("new");
    }

    @Test
    void appliesEditsOfDifferentParametersInTheUrlInAnyOrder() {
        Request request = app.create(Request.builder().url("a.example/?a=1&b=1&c=1"));
        List<Action> actions = propose(
                        request,
                        action("set_param", "a", "2"),
                        action("delete_param", "b", ""),
                        action("set_param", "c", "2"))
                .actions();
        Stream.of(2, 0, 1).map(actions::get).forEach(app::apply);
        assertThat(app.read(request).url()).isEqualTo("a.example/?a=2&c=2");
    }

    @Test
    void sendsNoRowTwiceThatAModelWritesIntoTheUrl() {
        Request request = app.create(toApi().params(List.of(Row.of("page", "1"), Row.of("keep", "1"))));
        app.applyAll(propose(request, action("update_url", "", api.url() + "/v2?page=2")));
        app.send(request);
        assertThat(api.last().target()).isEqualTo("/v2?page=2&keep=1");
    }

    @Test
    void undoesRowsIntoTheirOldOrder() {
        List<Row> rows = List.of(Row.of("A", "1"), Row.of("B", "1"), Row.of("C", "1"));
        Request request = app.create(toApi().headers(rows));
        propose(
                        request,
                        action("delete_header", "A", ""),
                        action("delete_header", "B", ""),
                        action("add_header", "D", "1"))
                .actions()
                .stream()
                .map(app::apply)
                .toList()
                .forEach(outcome -> app.undo(outcome.changeId()));
        assertThat(app.read(request).headers()).isEqualTo(rows);
    }
}
