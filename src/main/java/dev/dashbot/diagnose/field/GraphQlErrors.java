package dev.dashbot.diagnose.field;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Body;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A GraphQL result has errors, which may suggest a name or fault a variable. */
final class GraphQlErrors implements Rule {
    private static final int MAX = 5;
    private static final List<String> QUERY = List.of("query");
    private static final Pattern SUGGESTION =
            Pattern.compile("[\"'`](\\w++)[\"'`].*?Did you mean (?:the enum value )?[\"'`](\\w++)[\"'`]");
    private static final Pattern VARIABLE =
            Pattern.compile("Variable [\"']\\$(\\w++)[\"'](?:.*? at [\"']([\\w.\\[\\]]++)[\"'])?");

    /** As typed, whether the body is a GraphQL operation or JSON text that holds one. */
    static Optional<String> query(Setup setup) {
        if (setup.request().body() instanceof Body.GraphQl operation) {
            return Optional.of(operation.query());
        }
        return JsonInputs.of(setup)
                .flatMap(inputs -> inputs.json().value(QUERY))
                .flatMap(Json::parse)
                .map(JsonNode::asText)
                .filter(query -> query.contains("{"));
    }

    @Override
    public void examine(Inquiry inquiry) {
        if (!inquiry.reaction().refusesInput() || query(inquiry.setup()).isEmpty()) {
            return;
        }
        inquiry.reaction()
                .json()
                .path("errors")
                .valueStream()
                .filter(error -> error.path("message").isTextual())
                .limit(MAX)
                .forEach(error -> {
                    String message = error.path("message").asText();
                    String start = Texts.shorten(message, 1_000);
                    String path = error.path("path")
                            .valueStream()
                            .map(JsonNode::asText)
                            .collect(joining("."));
                    Remedy.report(
                            inquiry,
                            "graphql_error",
                            "GraphQL reports an error%s: %s"
                                    .formatted(
                                            path.isEmpty() ? "" : " at " + inquiry.quote(path),
                                            inquiry.quoteLast(message)),
                            inVariables(inquiry, start)
                                    .or(() -> inQuery(
                                            inquiry,
                                            start,
                                            error.at("/locations/0/line").asInt())));
                });
    }

    private static Optional<Remedy> inVariables(Inquiry inquiry, String message) {
        Matcher variable = VARIABLE.matcher(message);
        if (!variable.find()) {
            return Optional.empty();
        }
        String holder = inquiry.request().body() instanceof Body.GraphQl ? "" : "variables.";
        Complaint complaint = Complaint.of(holder + requireNonNullElse(variable.group(2), variable.group(1)), message);
        Matcher slip = SUGGESTION.matcher(message.substring(message.indexOf(';') + 1));
        if (message.contains("is not defined by type")) {
            return slip.find()
                    ? Remedy.of(Complaint.of(complaint.label() + "." + slip.group(1), message), inquiry)
                    : Optional.empty();
        }
        return Remedy.of(complaint, inquiry);
    }

    private static Optional<Remedy> inQuery(Inquiry inquiry, String message, int line) {
        Matcher slip = SUGGESTION.matcher(message.replaceFirst("^Enum \"\\w+\"", ""));
        if (!slip.find()) {
            return Optional.empty();
        }
        Pattern typed = Pattern.compile(
                message.contains("non-enum")
                        ? '"' + slip.group(1) + '"'
                        : "(?<![\\w$\"]|\\{\\{)" + slip.group(1) + "\\b");
        String query = query(inquiry.setup()).orElseThrow();
        String[] lines = query.split("\n", -1);
        // The same word may be right on another type, so the error's own line is mended if it has the word.
        boolean isOnLine = line >= 1
                && line <= lines.length
                && typed.matcher(lines[line - 1]).find();
        String mended = IntStream.range(0, lines.length)
                .mapToObj(index -> isOnLine && index != line - 1
                        ? lines[index]
                        : typed.matcher(lines[index]).replaceAll(slip.group(2)))
                .collect(joining("\n"));
        return Optional.of(mended)
                .filter(text -> !text.equals(query))
                .map(text ->
                        new Remedy("Write " + inquiry.quote(slip.group(2)) + ".", withQuery(inquiry.setup(), text)));
    }

    private static Setup withQuery(Setup setup, String query) {
        return setup.request().body() instanceof Body.GraphQl operation
                ? setup.withBody(new Body.GraphQl(query, operation.variables(), operation.operationName()))
                : JsonInputs.of(setup).orElseThrow().withValue(QUERY, Json.write(query));
    }
}
