package dev.dashbot.cases;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a request as it is stored, with its {@code {{variables}}}, as a cURL command that can be pasted back. */
final class Curl {
    /** Of a longer body, a card shows the start. */
    private static final int MAX_BODY_LENGTH = 20_000;

    private static final Pattern KEPT = Pattern.compile("\\{\\{[^{}]+}}|" + Secrets.MASK);

    private final List<String> lines = new ArrayList<>();
    private final List<Row> params;
    private final Request request;

    private Curl(Request request) {
        this.request = request;
        this.params = new ArrayList<>(request.params());
    }

    /** Mask the request first. */
    static String of(Request request) {
        return new Curl(request).write();
    }

    /** The URL with its path values, and without its rows. */
    static String path(Request request) {
        String url = request.url();
        for (Row row : request.pathParams()) {
            if (row.enabled()) {
                url = url.replaceAll(
                        "(?<!\\{)\\{" + Pattern.quote(row.name()) + "}(?!})",
                        Matcher.quoteReplacement(encode(row.value())));
            }
        }
        return url;
    }

    private String write() {
        request.headers().stream()
                .filter(row -> row.enabled() && !row.name().isEmpty())
                .forEach(row -> add("-H", row.value().isEmpty() ? row.name() + ";" : row.name() + ": " + row.value()));
        addAuth(request.auth());
        addBody(request.body());
        Address address = Address.of(path(request));
        String query = Stream.concat(
                        Stream.of(address.query()).filter(typed -> !typed.isEmpty()),
                        params.stream().filter(Row::enabled).map(row -> encode(row.name()) + "=" + encode(row.value())))
                .collect(joining("&"));
        String url = address.withQuery(query).url();
        lines.add(0, "curl " + method() + (url.contains("[") ? "-g " : "") + Texts.shellQuoted(url));
        return String.join(" \\\n  ", lines);
    }

    private String method() {
        String method = request.method();
        if (method.equals("HEAD")) {
            return "-I ";
        }
        return method.equals("GET") && request.body() instanceof Body.None
                ? ""
                : "-X " + (method.matches("\\w+") ? method : Texts.shellQuoted(method)) + " ";
    }

    /** What is signed or fetched for each send is masked like any credential. */
    private void addAuth(Auth auth) {
        if (auth instanceof Auth.Bearer bearer) {
            add("-H", "Authorization: Bearer " + bearer.token());
        } else if (auth instanceof Auth.Basic basic) {
            add("-u", basic.username() + ":" + basic.password());
        } else if (auth instanceof Auth.Digest digest) {
            add("--digest -u", digest.username() + ":" + digest.password());
        } else if (auth instanceof Auth.ApiKey key) {
            switch (key.in()) {
                case HEADER -> add("-H", key.name() + ": " + key.value());
                case COOKIE -> add("-b", key.name() + "=" + key.value());
                case QUERY -> params.add(Row.of(key.name(), key.value()));
            }
        } else if (auth instanceof Auth.Jwt jwt && jwt.in() == Auth.Place.QUERY) {
            params.add(Row.of(jwt.name(), Secrets.MASK));
        } else if (!(auth instanceof Auth.None)) {
            add("-H", "Authorization: " + (auth instanceof Auth.OAuth1 ? "OAuth " : "Bearer ") + Secrets.MASK);
        }
    }

    private void addBody(Body body) {
        if (body instanceof Body.Text text) {
            addText(text.text(), EditableJson.of(text.text()).isPresent() ? "application/json" : "text/plain");
        } else if (body instanceof Body.GraphQl operation) {
            String variables = operation.variables().isBlank() ? "" : ",\"variables\":" + operation.variables();
            String name = operation.operationName().isEmpty()
                    ? ""
                    : ",\"operationName\":" + Json.write(operation.operationName());
            addText("{\"query\":" + Json.write(operation.query()) + variables + name + "}", "application/json");
        } else if (body instanceof Body.Form form) {
            form.fields().stream()
                    .filter(Row::enabled)
                    .forEach(row -> add("--data-urlencode", encode(row.name()) + "=" + row.value()));
        } else if (body instanceof Body.Multipart multipart) {
            multipart.parts().stream().filter(Part::enabled).forEach(this::addPart);
        } else if (body instanceof Body.File file) {
            add("--data-binary", "@" + file.fileName());
        }
    }

    private void addPart(Part part) {
        if (part.isFile()) {
            add("-F", part.name() + "=@" + part.fileName());
        } else {
            add("--form-string", part.name() + "=" + part.value());
        }
    }

    private void addText(String text, String defaultType) {
        if (Row.header(request.headers(), "Content-Type").isEmpty()) {
            add("-H", "Content-Type: " + defaultType);
        }
        add("--data-raw", text);
    }

    private void add(String option, String value) {
        lines.add(option + " " + Texts.shellQuoted(Texts.shorten(value, MAX_BODY_LENGTH)));
    }

    private static String encode(String text) {
        return Percent.encodeAround(KEPT, text);
    }
}
