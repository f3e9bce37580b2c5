package dev.dashbot.diagnose.variable;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.secret.Secrets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A variable is written as another tool writes it, or with a brace too few or too many. */
final class ForeignReference implements Rule {
    private static final Pattern REFERENCE = Pattern.compile(
            "\\$?\\{{1,3} ?([\\w.-]++) ?}{1,3}|(?i:%7B%7B)([\\w.-]++)(?i:%7D%7D)|<<([\\w.-]++)>>|(?<![\\w$])\\$(?:env:)?(\\w++)|%([A-Za-z_]\\w{2,}+)%");

    @Override
    public void examine(Inquiry inquiry) {
        for (Slot slot : Slots.withVariables(inquiry.setup(), inquiry.suspects())) {
            String text = slot.text(inquiry.setup());
            if (slot.kind().equals("the GraphQL query")) {
                continue;
            }
            Map<String, String> found = new LinkedHashMap<>();
            String mended = REFERENCE.matcher(text).replaceAll(match -> {
                Optional<String> proper = proper(match, text, slot, inquiry.setup());
                proper.ifPresent(reference -> {
                    int surplus = reference.length() - reference.indexOf("}}") - 2;
                    found.put(
                            match.group().substring(0, match.group().length() - surplus),
                            reference.substring(0, reference.length() - surplus));
                });
                return Matcher.quoteReplacement(proper.orElse(match.group()));
            });
            found.entrySet().stream()
                    .findFirst()
                    .ifPresent(first -> inquiry.fix(
                            "variable_syntax",
                            "%s has %s, which Dashbot doesn't fill in. A variable is written %s."
                                    .formatted(
                                            Texts.capitalised(inquiry.name(slot)),
                                            inquiry.quote(first.getKey()).contains(Secrets.MASK)
                                                    ? "a variable in another notation"
                                                    : inquiry.quote(first.getKey()),
                                            inquiry.quote(first.getValue())),
                            slot.with(inquiry.setup(), mended)));
        }
    }

    private static Optional<String> proper(MatchResult match, String text, Slot slot, Setup setup) {
        String typed = match.group();
        String name = IntStream.rangeClosed(1, 5)
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        boolean isInBody = slot.place() == Place.BODY;
        boolean isProper = typed.matches("\\{\\{[^{}]+}}")
                || (isInBody && typed.contains("{{") && typed.contains("}}") && !typed.startsWith("$"));
        boolean isPathParameter = slot.place() == Place.URL
                && typed.equals("{" + name + "}")
                && setup.request().pathParams().stream()
                        .anyMatch(row -> row.enabled() && row.name().equals(name));
        // A GraphQL query has $names and {selections} of its own.
        boolean isGraphQl = isInBody && !typed.startsWith("${") && text.contains("\"query\"");
        if (isProper || isPathParameter || isGraphQl) {
            return Optional.empty();
        }
        long extraBraces = typed.chars().filter(character -> character == '}').count()
                - typed.chars().filter(character -> character == '{').count();
        String closing =
                isInBody && extraBraces > 0 && !text.startsWith("\"", match.end()) ? "}".repeat((int) extraBraces) : "";
        return setup.variableNames().stream()
                .filter(variable -> NearMiss.plain(variable).equals(NearMiss.plain(name)))
                .min(Comparator.comparing(variable -> !variable.equals(name)))
                .map(variable -> Setup.reference(variable) + closing);
    }
}
