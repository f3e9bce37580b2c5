package dev.dashbot.diagnose;

import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A request with a mistake, and an API that refuses it until {@code accepts} holds. "@" in its URL or a variable stands for the API's host. */
final class Fault {
    static final String TOKEN = "tok-5f2a91c7d3";

    final List<Variable> variables = new ArrayList<>();
    final List<Row> headers = new ArrayList<>();
    final List<Row> params = new ArrayList<>();
    final Request.Builder request = Request.builder().url("http://@/users");
    Predicate<ApiStub.Received> accepts = received -> false;
    ApiStub.Handler refusal = (received, exchange) -> ApiStub.respond(exchange, 400, "{}");
    String says = "";
    private final String name;

    private Fault(String name) {
        this.name = name;
    }

    static Fault of(String name) {
        return new Fault(name);
    }

    Fault url(String url) {
        return with(builder -> builder.url(url));
    }

    Fault path(String path) {
        return url("http://@" + path);
    }

    Fault method(String method) {
        return with(builder -> builder.method(method));
    }

    Fault auth(Auth auth) {
        return with(builder -> builder.auth(auth));
    }

    Fault bearer(String token) {
        return auth(new Auth.Bearer(token));
    }

    Fault post(Body body) {
        return with(builder -> builder.method("POST").body(body));
    }

    Fault post(String text, String type) {
        return post(new Body.Text(text)).header("Content-Type", type);
    }

    Fault json(String text) {
        return post(text, "application/json");
    }

    Fault header(String header, String value) {
        headers.add(Row.of(header, value));
        return this;
    }

    Fault headerOff(String header, String value) {
        headers.add(new Row(header, value, false));
        return this;
    }

    Fault param(String parameter, String value, boolean enabled) {
        params.add(new Row(parameter, value, enabled));
        return this;
    }

    Fault variable(String variable, String value) {
        return variable(Variable.of(variable, value));
    }

    Fault variable(Variable variable) {
        variables.add(variable);
        return this;
    }

    Fault with(Consumer<Request.Builder> change) {
        change.accept(request);
        return this;
    }

    /** Headers are names and values in turn. */
    Fault refused(int status, String body, String... responseHeaders) {
        refusal = (received, exchange) -> ApiStub.respond(exchange, status, body, responseHeaders);
        return this;
    }

    Fault refused(int status) {
        return refused(status, "{}");
    }

    Fault until(Predicate<ApiStub.Received> test) {
        accepts = test;
        return this;
    }

    Fault untilTarget(String target) {
        return until(received -> received.target().equals(target));
    }

    Fault untilHeader(String header, String value) {
        return until(received -> List.of(value).equals(received.headers().get(header)));
    }

    /** To the letter, so that a fix has to keep the layout. */
    Fault untilBody(String body) {
        return until(received -> received.text().equals(body));
    }

    Fault saying(String words) {
        says = words;
        return this;
    }

    @Override
    public String toString() {
        return name;
    }
}
