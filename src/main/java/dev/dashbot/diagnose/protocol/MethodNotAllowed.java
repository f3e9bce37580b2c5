package dev.dashbot.diagnose.protocol;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The URL takes other methods, by its Allow header, its error or the spec. A fix never turns a request into a DELETE. */
final class MethodNotAllowed implements Rule {
    private static final Pattern METHOD = Pattern.compile("\\b(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)\\b");

    @Override
    public void examine(Inquiry inquiry) {
        Request request = inquiry.request();
        Reaction reaction = inquiry.reaction();
        Request.Operation operation = request.operation();
        if (inquiry.hasFound(RedirectLostBody.CODE)
                || !(reaction.is(405, 501) || (reaction.is(404) && operation != null))) {
            return;
        }
        String sent = reaction.exchange().sent().method();
        List<String> allowed = methods(reaction.header("Allow").orElse("").toUpperCase(Locale.ROOT));
        String source = "It allows ";
        if (allowed.isEmpty() && operation != null) {
            allowed = List.of(operation.method());
            source = "The spec has ";
        } else if (allowed.isEmpty()) {
            allowed = methods(reaction.text()).stream()
                    .filter(method -> !method.equals(sent))
                    .toList();
            source = "Its error names ";
        }
        if (!allowed.isEmpty() && !allowed.contains(request.method())) {
            Optional<String> meant = preferred(inquiry.setup()).stream()
                    .filter(allowed::contains)
                    .findFirst();
            inquiry.fix(
                    "method_not_allowed",
                    "This URL doesn't take %s. %s%s.%s"
                            .formatted(
                                    inquiry.quote(request.method()),
                                    source,
                                    Texts.list(
                                            allowed.stream().map(Markdown::code).toList()),
                                    allowed.size() > 1
                                            ? meant.map(method -> " The nearest is `" + method + "`.")
                                                    .orElse("")
                                            : ""),
                    meant.map(method -> inquiry.setup().with(builder -> builder.method(method))));
        }
    }

    private static List<String> methods(String text) {
        return METHOD.matcher(text).results().map(MatchResult::group).distinct().toList();
    }

    /** The nearest in meaning first. */
    private static List<String> preferred(Setup setup) {
        return switch (setup.request().method()) {
            case "PUT", "PATCH" -> List.of("PATCH", "PUT", "POST", "GET");
            case "DELETE" -> List.of();
            default ->
                setup.hasBody() ? List.of("POST", "PUT", "PATCH", "GET") : List.of("GET", "POST", "PUT", "PATCH");
        };
    }
}
