package dev.dashbot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.log.Log;
import dev.dashbot.oauth2.Timekeeper;
import dev.dashbot.server.Server;
import dev.dashbot.server.ServerOptions;
import dev.dashbot.services.Services;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.DatabaseUrl;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The real server on a free loopback port, with a client for its API. Bodies are JSON text, or values to write as JSON. */
public final class TestServer implements AutoCloseable {
    public static final String TOKEN = "test-token-0123456789";

    public record Answer(int status, String text, HttpHeaders headers) {
        public JsonNode json() {
            return Json.parse(text).orElseThrow(() -> new AssertionError("Not JSON: " + text));
        }

        public String code() {
            return json().path("code").asText();
        }

        public String detail() {
            return json().path("detail").asText();
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Services services;
    private final Server server;

    /** With no model. */
    public TestServer(Path data) {
        this(data, Map.of("DASHBOT_PROVIDER", "none"));
    }

    public TestServer(Path data, Map<String, String> environment, String... allowedOrigins) {
        this(data, environment, Timekeeper.SYSTEM, allowedOrigins);
    }

    public TestServer(Path data, Map<String, String> environment, Timekeeper time, String... allowedOrigins) {
        Optional<DatabaseUrl> database = Optional.ofNullable(environment.get("DASHBOT_DB"))
                .or(() -> TestPostgres.IS_FOR_ALL
                        ? Optional.of(TestPostgres.shared().url(data))
                        : Optional.empty())
                .map(DatabaseUrl::parse);
        SecretKey key = database.isPresent() ? TestPostgres.KEY : SecretKey.OF_FOLDER;
        services = Services.open(DataFolder.open(data), database, key, environment, time);
        server = new Server(
                services,
                new ServerOptions(
                        "127.0.0.1",
                        0,
                        TOKEN,
                        List.of(allowedOrigins),
                        Optional.ofNullable(environment.get("DASHBOT_PUBLIC_URL"))));
    }

    public String url() {
        return server.url();
    }

    public Server server() {
        return server;
    }

    public TestSocket socket() {
        return socket(TOKEN);
    }

    public TestSocket socket(String token) {
        return new TestSocket(http, URI.create(url().replace("http", "ws") + "/ws"), token);
    }

    /** Calls any path with exactly the given headers, which are names and values in turn. */
    public Answer raw(String method, String path, Object body, String... headers) {
        byte[] bytes = body == null
                ? new byte[0]
                : body instanceof byte[] given
                        ? given
                        : (body instanceof String text ? text : Json.write(body)).getBytes(UTF_8);
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
        HttpResponse<String> response = http.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    public Answer call(String method, String path, Object body) {
        Answer answer = raw(method, "/api/v1" + path, body, "Authorization", "Bearer " + TOKEN);
        ApiReference.checkAnswer(method, path, answer);
        return answer;
    }

    /** A call that has to succeed. */
    public JsonNode ok(String method, String path, Object body) {
        Answer answer = call(method, path, body);
        assertThat(answer.status())
                .as("%s %s gave %s", method, path, answer.text())
                .isBetween(200, 201);
        return answer.json();
    }

    public JsonNode get(String path) {
        return ok("GET", path, null);
    }

    public Request create(Request.Builder request) {
        return Json.read(ok("POST", "/requests", request.build()), Request.class);
    }

    public Request read(Request request) {
        return Json.read(get("/requests/" + request.id()), Request.class);
    }

    public Request edit(Request request, UnaryOperator<Request.Builder> change) {
        return Json.read(
                ok(
                        "PUT",
                        "/requests/" + request.id(),
                        change.apply(read(request).toBuilder()).build()),
                Request.class);
    }

    public List<String> requestIds() {
        return get("/requests")
                .path("items")
                .valueStream()
                .map(item -> item.path("id").asText())
                .toList();
    }

    public Exchange send(Request request) {
        return Json.read(ok("POST", "/requests/" + request.id() + "/send", null), Exchange.class);
    }

    public Message.Reply ask(String threadId, String text, String task) {
        return (Message.Reply) Json.read(
                ok("POST", "/threads/" + threadId + "/messages", Map.of("text", text, "task", task)), Message.class);
    }

    public List<Message> thread(String threadId) {
        return List.of(Json.read(get("/threads/" + threadId + "/messages").path("items"), Message[].class));
    }

    public Outcome apply(Action action) {
        return Json.read(ok("POST", "/actions/" + action.id() + "/apply", null), Outcome.class);
    }

    public Outcome applyAll(Message.Reply reply) {
        return Json.read(ok("POST", "/messages/" + reply.id() + "/apply", null), Outcome.class);
    }

    public void undo(String changeId) {
        ok("POST", "/changes/" + changeId + "/undo", null);
    }

    public List<Variable> variables(String environmentId) {
        return Json.read(get("/environments/" + environmentId), Environment.class)
                .variables();
    }

    public void setVariables(Variable... variables) {
        ok("PUT", "/environments/global", Map.of("name", "Global", "variables", List.of(variables)));
    }

    public Store store() {
        return services.store();
    }

    public Log log() {
        return services.log();
    }

    /** The entries that a query finds, each as its level, a space and its message. */
    public List<String> logLines(String query) {
        return get("/logs?" + query)
                .path("items")
                .valueStream()
                .map(entry -> entry.path("level").asText() + " "
                        + entry.path("message").asText())
                .toList();
    }

    @Override
    public void close() {
        server.close();
        services.close();
    }
}
