package dev.dashbot.eval;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.imports.Source;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A broken request, and the API that refuses it. The resource eval/cases.yaml describes the fields.
 *
 * @param api the method and the path that work, such as "GET /notes"
 */
public record EvalCase(String name, List<Variable> variables, Request request, String api, List<Demand> demands) {
    /** One thing that the API asks of a request, and its answer to one that lacks it. */
    public record Demand(
            String of,
            String is,
            int status,
            @Nullable Map<String, String> headers,
            @Nullable JsonNode body) {}

    /** The cases that the built-in rules fix, and those that take a model. */
    public record Suite(List<EvalCase> withinRules, List<EvalCase> beyondRules) {
        public static Suite bundled() {
            return Json.read(Source.pasted(Resources.text("eval/cases.yaml")).document(), Suite.class);
        }

        /** Those whose name holds the text, in any letter case. */
        public Suite only(String text) {
            Predicate<EvalCase> isNamed =
                    one -> one.name.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
            return new Suite(
                    withinRules.stream().filter(isNamed).toList(),
                    beyondRules.stream().filter(isNamed).toList());
        }

        public int size() {
            return withinRules.size() + beyondRules.size();
        }
    }
}
