package dev.dashbot.diagnose.field;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The API's message names a field in a sentence. It is reported here only where that gives a fix. */
final class FieldInMessage implements Rule {
    private static final int MAX_LENGTH = 1_000;
    private static final String NAME = "[\"'`]?([A-Za-z_][\\w.\\[\\]-]*+)(?<!\\.)[\"'`]?";

    private static final List<Pattern> NAMINGS = Stream.of(
                    "(?:field|param(?:eter)?|property|key|argument|attribute)s?:? " + NAME,
                    NAME
                            + ":? (?:(?:query )?(?:field|parameter) )?(?:is|must|should|cannot|can't|expected|required)\\b",
                    "(?:missing|invalid|unknown|unsupported|for):? " + NAME,
                    "(?:field|param(?:eter)?|property):? ([A-Za-z_]\\w*+)\\.",
                    "Go struct field \\w*+\\.([\\w.]++)",
                    "\\[\"(\\w++)\"]\\)")
            .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
            .toList();

    /** Jackson and Serde name the value that they refuse, and often not its field. */
    private static final Pattern REFUSED_VALUE =
            Pattern.compile("(?:from String|unknown variant) [\"`]([^\"`]++)[\"`]");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (!reaction.refusesInput()
                || inquiry.hasFound(FieldErrors.CODE)
                || GraphQlErrors.query(inquiry.setup()).isPresent()) {
            return;
        }
        Stream<String> messages = reaction.json().isMissingNode()
                ? Stream.of(reaction.text())
                : Stream.of(
                                "/message",
                                "/detail",
                                "/error",
                                "/error/message",
                                "/error_description",
                                "/errors",
                                "/msg",
                                "/title")
                        .map(reaction.json()::at)
                        .flatMap(node -> node.isArray() ? node.valueStream().limit(Violations.MAX) : Stream.of(node))
                        .map(node -> node.isObject() ? node.path("message").asText() : node.asText());
        messages.filter(message -> message.length() <= MAX_LENGTH)
                .distinct()
                .sorted(Comparator.comparing(
                        message -> Demands.in(message).stream().anyMatch(Demand.Absent.class::isInstance)))
                .forEach(message -> mend(inquiry, message));
    }

    private static Optional<String> holderOfValue(Inquiry inquiry, String message) {
        List<Field> holders = REFUSED_VALUE
                .matcher(message)
                .results()
                .limit(1)
                .flatMap(found -> Field.near(Complaint.of("", message), inquiry.setup()).stream()
                        .filter(field -> inquiry.setup().fill(field.text()).equals(found.group(1))))
                .toList();
        return holders.size() == 1 ? Optional.of(String.join(".", holders.get(0).path())) : Optional.empty();
    }

    private static void mend(Inquiry inquiry, String message) {
        Stream<String> named = NAMINGS.stream()
                .flatMap(naming -> naming.matcher(message).results())
                .map(found -> found.group(1));
        Stream.concat(named, holderOfValue(inquiry, message).stream())
                .distinct()
                .limit(Violations.MAX)
                .flatMap(name -> Remedy.of(Complaint.of(name, message), inquiry).stream())
                .findFirst()
                .ifPresent(remedy -> Remedy.report(
                        inquiry, FieldErrors.CODE, "The API says: " + inquiry.quoteLast(message), Optional.of(remedy)));
    }
}
