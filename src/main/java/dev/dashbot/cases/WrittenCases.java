package dev.dashbot.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fits the cases that a model wrote, as cURL, to the request that they vary. */
public record WrittenCases(Request original, Variables variables) {
    private static final int MAX_NAME_LENGTH = 120;

    /**
     * Throws a {@link Problem} that says why the case is no good.
     *
     * @param parse reads a cURL command, with its credentials restored
     */
    public Case read(JsonNode written, Function<String, Request> parse) {
        if (!written.path("curl").isTextual() || written.path("curl").asText().isBlank()) {
            throw invalid("It has no cURL command.");
        }
        List<Integer> accepts = accepts(written);
        Request request = fit(parse.apply(written.path("curl").asText()), accepts);
        String name = Texts.oneLine(written.path("name").asText());
        return new Case(
                Texts.shorten(
                        name.isEmpty() ? request.method() + " expecting " + accepts.get(0) : name, MAX_NAME_LENGTH),
                kind(written.path("kind").asText(), accepts),
                accepts,
                request);
    }

    /** Whether the request goes where the original does. Where a script fills in the host, it has to be spelt alike. */
    public boolean hasSameOrigin(Request request) {
        Filler filler = new Filler(variables);
        Function<Request, String> origin = one -> {
            String url = filler.fillIfPossible(one.url());
            String spelt = Address.of(url).origin().replaceFirst("^((?:[^/]*://)?).*@", "$1");
            return spelt.contains("{{")
                    ? spelt
                    : Target.tryParse(url).map(Target::origin).orElse(spelt);
        };
        return origin.apply(request).equals(origin.apply(original));
    }

    /** Equal for two requests that send the same, however they are written. */
    public Object wireForm(Request request) {
        Filler filler = new Filler(variables);
        Address address = Address.of(filler.fillIfPossible(Curl.path(request)));
        String content = filler.fillIfPossible(Wording.content(request.body()));
        return List.of(
                request.method().toUpperCase(Locale.ROOT),
                address.path(),
                Set.copyOf(filled(Query.of(request), filler)),
                Set.copyOf(filled(headers(request), filler)),
                Json.parse(content).orElse(TextNode.valueOf(content)),
                request.auth() instanceof Auth.Bearer || request.auth() instanceof Auth.Basic
                        ? Auth.none()
                        : request.auth());
    }

    /** With simple auth as the header that it makes, and without what goes without saying. */
    private static List<Row> headers(Request request) {
        List<Row> headers = new ArrayList<>(request.headers());
        headers.removeIf(row ->
                !row.enabled() || (row.isHeader("Content-Type") && row.value().equals("application/json")));
        if (request.auth() instanceof Auth.Bearer bearer) {
            headers.add(Row.of("Authorization", "Bearer " + bearer.token()));
        } else if (request.auth() instanceof Auth.Basic basic) {
            headers.add(Row.of("Authorization", basic.username() + ":" + basic.password()));
        }
        return headers;
    }

    private static List<Row> filled(List<Row> rows, Filler filler) {
        return rows.stream()
                .map(row -> Row.of(row.name().toLowerCase(Locale.ROOT), filler.fillIfPossible(row.value())))
                .toList();
    }

    /** A case has the original's credentials, unless it brings its own or expects to be turned away. */
    private Request fit(Request parsed, List<Integer> accepts) {
        Request request = original.toBuilder()
                .method(parsed.method())
                .url(parsed.url())
                .params(parsed.params())
                .headers(withoutCurlsDefaultType(parsed))
                .body(parsed.body())
                .auth(parsed.auth())
                .scripts(original.preRequestScript(), "")
                .build();
        if (!hasSameOrigin(request)
                || request.headers().stream()
                        .anyMatch(row ->
                                row.isHeader("Host") && !original.headers().contains(row))) {
            throw invalid("It would go to another origin than the request's.");
        }
        Set<String> known = new HashSet<>(variables.effective().keySet());
        known.addAll(Filler.namesIn(Json.write(original)));
        for (String name : Filler.namesIn(Json.write(parsed))) {
            if (!known.contains(name) && !name.startsWith("$")) {
                throw invalid("It uses {{" + name + "}}, and there is no such variable.");
            }
        }
        Credentials own = new Credentials(request, Auth.none());
        if (own.areCarried()) {
            return request;
        }
        boolean isTurnedAway = accepts.get(0) == 401 || accepts.get(0) == 403;
        return isTurnedAway ? own.removed() : new Credentials(original, Auth.none()).lendTo(request);
    }

    /** With {@code -d} and no header, curl calls JSON a form, which no writer of a case means. */
    private static List<Row> withoutCurlsDefaultType(Request parsed) {
        boolean isJson = parsed.body() instanceof Body.Text body && body.text().matches("(?s)\\s*[{\\[].*");
        return parsed.headers().stream()
                .map(row -> isJson
                                && row.isHeader("Content-Type")
                                && row.value().equals("application/x-www-form-urlencoded")
                        ? row.withValue("application/json")
                        : row)
                .toList();
    }

    private static List<Integer> accepts(JsonNode written) {
        List<String> statuses = Stream.of(written.path("expectStatus"), written.path("accepts"))
                .flatMap(node -> node.isArray() ? node.valueStream() : Stream.of(node))
                .map(status -> status.asText().strip())
                .filter(status -> status.matches("[1-5]\\d\\d"))
                .toList();
        if (statuses.isEmpty()) {
            throw invalid("Its expectStatus is no HTTP status.");
        }
        List<Integer> accepts =
                new ArrayList<>(statuses.stream().map(Integer::valueOf).toList());
        if (accepts.equals(List.of(400)) || accepts.equals(List.of(422))) {
            accepts.addAll(List.of(400, 422));
        }
        return accepts;
    }

    private static Case.Kind kind(String written, List<Integer> accepts) {
        if (written.equalsIgnoreCase("edge")) {
            return Case.Kind.EDGE;
        }
        return accepts.get(0) >= 400 ? Case.Kind.INVALID : Case.Kind.VALID;
    }

    private static Problem invalid(String reason) {
        return Problem.invalid("invalid_action", reason);
    }
}
