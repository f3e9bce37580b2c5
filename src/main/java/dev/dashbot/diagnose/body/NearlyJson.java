package dev.dashbot.diagnose.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.diagnose.json.JsonText;
import java.util.List;
import java.util.Optional;

/** The body is meant as JSON, and is not. */
final class NearlyJson implements Rule {
    private static final String CODE = "json_invalid";

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        String filled = setup.fill(setup.bodyText());
        boolean isMeant = filled.matches("(?s)[^\\w<]*(?://.*?|/\\*.*?)?[{\\[].*")
                && !setup.mediaType().matches(".*(?:ndjson|jsonl|json5|json-seq|graphql|yaml|xml)");
        if (!Bodies.isBlamed(inquiry) || !isMeant || Json.isValid(filled) || BareGraphQl.isQuery(setup)) {
            return;
        }
        Slot body = Slots.of(setup).stream()
                .filter(slot -> slot.place() == Place.BODY)
                .findFirst()
                .orElseThrow();
        for (Slot slot : Slots.withVariables(setup, List.of(body))) {
            JsonText json = JsonText.read(slot.text(setup), setup::fill)
                    .filter(read -> !read.flaws().isEmpty())
                    .orElse(null);
            if (json != null && isWhole(body.filled(slot.with(setup, json.text())))) {
                inquiry.fix(
                        CODE,
                        "%s is not valid JSON: it has %s."
                                .formatted(Texts.capitalised(inquiry.name(slot)), Texts.list(json.flaws())),
                        slot.with(setup, json.text()));
                return;
            }
        }
        Optional<Slot> breaker = body.variables(setup).stream()
                .filter(variable -> Json.isValid(body.filled(variable.with(setup, "0"))))
                .findFirst();
        if (breaker.isPresent()) {
            inquiry.explain(
                    CODE,
                    "The value of %s breaks the JSON around it, since it is filled in as it is. Escape its quotes, backslashes and line breaks."
                            .formatted(inquiry.quoteVariable(breaker.get().name())));
        } else if (!filled.contains("{{") && MediaTypes.isJson(setup.mediaType())) {
            inquiry.explain(CODE, whereBroken(filled));
        }
    }

    /** An unknown variable is another rule's matter. */
    private static boolean isWhole(String filled) {
        return Json.isValid(filled.replaceAll("\\{\\{[^{}\"]++}}", "0"));
    }

    private static String whereBroken(String text) {
        try {
            Json.read(text, JsonNode.class);
            return "The body is not one JSON value.";
        } catch (Problem problem) {
            return "The API can't read the body. " + Markdown.text(problem.detail());
        }
    }
}
