package dev.dashbot.testgen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Cancellation;
import dev.dashbot.script.Scopes;
import dev.dashbot.script.Script;
import dev.dashbot.script.ScriptResult;
import dev.dashbot.script.Scripts;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.List;

/** Runs scripts in the real sandbox, against responses that are made up here. */
public final class TestRig {
    public static final Request REQUEST =
            Request.builder().url("http://localhost/users").build();
    public static final Variables NO_VARIABLES = Variables.of(List.of());

    private TestRig() {}

    public static SendRecord send(int status, String mediaType, String body) {
        List<Row> headers = mediaType.isEmpty() ? List.of() : List.of(Row.of("Content-Type", mediaType));
        Exchange.Response response = new Exchange.Response(
                status, "", headers, body, body.length(), false, false, 12, new Exchange.Timings(0, 0, 0, 0, 0));
        Exchange.Sent sent = new Exchange.Sent("GET", REQUEST.url(), List.of());
        Exchange exchange = new Exchange("", "", "", sent, response, null, List.of(), List.of(), List.of(), List.of());
        return new SendRecord(REQUEST, exchange, () -> body.getBytes(UTF_8));
    }

    /** Single quotes stand for double ones. */
    public static SendRecord json(String body) {
        return send(200, "application/json; charset=utf-8", body.replace('\'', '"'));
    }

    public static ScriptResult run(Scripts scripts, String source, SendRecord send) {
        Script script = new Script(
                source,
                REQUEST,
                send.received().orElseThrow(),
                new Scopes(NO_VARIABLES),
                Script.Network.NONE,
                line -> {});
        return scripts.run(script, new Cancellation());
    }
}
