package dev.dashbot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A server and an API for the tests of scripts. One serves a whole class, since the engine takes a second to start. */
public final class Scripted implements AutoCloseable {
    public final TestServer server;
    public final ApiStub api = new ApiStub();

    public Scripted(Path data) {
        server = new TestServer(data);
    }

    public void reset() {
        server.ok("PATCH", "/settings", Json.object().putNull("activeEnvironment"));
        server.setVariables();
        api.answer(200, "{}", "Content-Type", "application/json");
    }

    public Request.Builder request() {
        return Request.builder().url(api.url() + "/a");
    }

    public Exchange send(Request.Builder request) {
        return server.send(server.create(request));
    }

    public Exchange before(String script) {
        return send(request().scripts(script, ""));
    }

    public Exchange after(String script) {
        return send(request().scripts("", script));
    }

    /** What a post-response script's expression gives, as the console prints it. */
    public String evaluate(String expression) {
        Exchange exchange = after("console.log(" + expression + ")");
        assertThat(exchange.error()).isNull();
        return log(exchange, "script").get(0).message();
    }

    public List<LogEntry> log(Exchange exchange, String source) {
        JsonNode page = server.get("/logs?limit=10000&source=" + source + "&requestId=" + exchange.requestId());
        return List.of(Json.read(page.get("items"), LogEntry[].class));
    }

    public Map<String, String> globals() {
        return server.variables(Environment.GLOBAL).stream().collect(Collectors.toMap(Variable::name, Variable::value));
    }

    @Override
    public void close() {
        server.close();
        api.close();
    }
}
