package dev.dashbot.assistant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class PasteTest extends AssistantRig {
    @Test
    void comparesWithTheSelectedRequestAndOffersBothTargets() {
        Request request = app.create(toApi().name("Mine").headers(List.of(Row.of("X-Old", "1"))));
        Message.Reply reply = app.ask(
                request.id(),
                "curl -X PUT " + api.url() + "/a -H 'X-Api-Key: zq-pasted' -u ann:zq-password --json '{\"a\":1}'",
                "");
        assertThat(reply.explanation())
                .contains(
                        "Method: `GET` → `PUT`",
                        "Headers added: `X-Api-Key`",
                        "Headers removed: `X-Old`",
                        "Body: none → JSON, 7 B");
        assertThat(reply.actions()).extracting(Action::field).containsExactly("apply_to_selected", "apply_to_new");
        assertThat(Json.write(app.thread(request.id()))).doesNotContain("zq-");
        assertThat(model.calls()).isEmpty();

        assertThat(app.applyAll(reply).requestIds()).containsExactly(request.id());
        app.send(request);
        assertThat(api.last().header("x-api-key")).isEqualTo("zq-pasted");
        assertThat(app.read(request))
                .extracting(Request::name, Request::url)
                .containsExactly("Mine", "{{BASE_URL_" + api.host().replaceAll("\\W", "_") + "}}/a");
    }

    @Test
    void doesNotOverwriteAnEditMadeAfterThePaste() {
        Request request = app.create(toApi());
        Action action =
                app.ask(request.id(), "curl " + api.url() + "/a", "").actions().get(0);
        app.edit(request, edit -> edit.headers(List.of(Row.of("X-Mine", "1"))));
        assertThat(app.call("POST", "/actions/" + action.id() + "/apply", null).code())
                .isEqualTo("stale_action");
    }

    @Test
    void createsSeveralRequestsThatShareABaseUrlUntilTheLastIsUndone() {
        Message.Reply reply = app.ask("global", "curl https://a.example/1\ncurl https://a.example/2", "");
        List<String> changes =
                reply.actions().stream().map(app::apply).map(Outcome::changeId).toList();
        app.undo(changes.get(0));
        assertThat(app.requestIds()).hasSize(1);
        assertThat(app.variables("global")).containsExactly(Variable.of("BASE_URL_A_EXAMPLE", "https://a.example"));
    }

    @Test
    void keepsOriginsApartWhoseNamesWouldCollide() {
        Message.Reply reply = app.ask("global", "curl https://a.example/1\ncurl http://a.example/2", "");
        app.apply(reply.actions().get(1));
        app.apply(reply.actions().get(0));
        assertThat(app.variables("global"))
                .extracting(Variable::value)
                .containsExactly("http://a.example", "https://a.example");
    }

    @Test
    void saysWhereABrokenCommandIsBroken() {
        Message.Reply reply = app.ask("global", "curl https://a.example \\\n  -H 'Authorization: Bearer zq-open", "");
        assertThat(reply.explanation()).containsIgnoringCase("line 2, column 6");
        assertThat(Json.write(app.thread("global"))).doesNotContain("zq-");
    }
}
