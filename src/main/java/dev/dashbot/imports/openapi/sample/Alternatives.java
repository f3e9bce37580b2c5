package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.sample.schema.Discriminator;
import dev.dashbot.imports.openapi.sample.schema.JsonType;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import dev.dashbot.imports.openapi.sample.schema.SchemaDocument;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The choices that have to be made before a value can be built: a branch, or a discriminator's subtype. */
record Alternatives(SchemaDocument document) {
    /** The outline after each option of its first open choice, best first. Empty if no choice is open. */
    Optional<Stream<Outline>> of(Outline outline, Slot slot) {
        for (JsonNode part : outline.parts()) {
            for (String keyword : List.of("oneOf", "anyOf")) {
                JsonNode branches = part.path(keyword);
                if (branches.isArray() && !branches.isEmpty() && !outline.hasSettled(branches)) {
                    return Optional.of(branches(outline, part, keyword, slot));
                }
            }
        }
        return Discriminator.among(outline.parts())
                .filter(discriminator -> !outline.tags().containsKey(discriminator.property()))
                .filter(discriminator -> !outline.hasSettled(declaration(discriminator)))
                .map(discriminator -> subtypes(outline.settling(declaration(discriminator)), discriminator));
    }

    private Stream<Outline> branches(Outline outline, JsonNode part, String keyword, Slot slot) {
        List<JsonNode> branches = JsonValues.list(part.path(keyword));
        Optional<Discriminator> own = Discriminator.over(part, branches, document);
        Optional<Discriminator> discriminator = own.or(() -> Discriminator.among(outline.parts()));
        boolean isExclusive = keyword.equals("oneOf") && own.isEmpty();
        boolean isRecurring = JsonValues.holds(slot.trail(), part.path(keyword));
        IdentityHashMap<JsonNode, Integer> costs = new IdentityHashMap<>();
        branches.forEach(branch -> costs.put(branch, cost(branch, outline, slot, isRecurring)));
        return branches.stream().sorted(Comparator.comparing(costs::get)).map(branch -> {
            Outline chosen = outline.settling(part.path(keyword)).meeting(branch, document);
            if (discriminator.isPresent()) {
                chosen = tagged(chosen, discriminator.get(), branch);
            }
            return isExclusive ? chosen.failing(others(branches, branch)) : chosen;
        });
    }

    /** Lower is better, and equal branches keep the author's order. */
    private int cost(JsonNode branch, Outline outline, Slot slot, boolean isRecurring) {
        Outline own = Outline.of(List.of(branch), document);
        if (JsonValues.holds(outline.parts(), document.target(branch))) {
            return Integer.MIN_VALUE;
        }
        if (Types.allowed(own).equals(List.of(JsonType.NULL))) {
            return Integer.MAX_VALUE;
        }
        Set<String> declared = own.declared();
        long hinted = slot.hints().stream()
                .flatMap(hint -> declared.stream().filter(hint::has))
                .count();
        long nested = isRecurring ? nestedRequirements(own) : 0;
        return (int) (nested - hinted) + (own.says("deprecated") ? 1 : 0);
    }

    private long nestedRequirements(Outline branch) {
        long properties = branch.required().stream()
                .filter(name -> Types.isNested(Outline.of(branch.propertySchemas(name, document), document)))
                .count();
        return properties + (Types.isNested(branch) ? 1 : 0) + (branch.has("items") ? 1 : 0);
    }

    /** An outline that is a subtype already gets its own name. The parent itself comes after its subtypes. */
    private Stream<Outline> subtypes(Outline outline, Discriminator discriminator) {
        JsonNode owner = discriminator.owner();
        Optional<JsonNode> derived = outline.parts().stream()
                .filter(part -> document.nameOf(part).isPresent())
                .filter(part -> document.includes(part, owner) && !document.includes(owner, part))
                .findFirst();
        if (derived.isPresent()) {
            return Stream.of(tagged(outline, discriminator, derived.get()));
        }
        return Stream.concat(discriminator.subtypes(document).stream(), Stream.of(owner))
                .map(subtype -> tagged(outline.meeting(subtype, document), discriminator, subtype));
    }

    private Outline tagged(Outline outline, Discriminator discriminator, JsonNode schema) {
        return outline.tagged(discriminator.property(), discriminator.valuesFor(schema, document));
    }

    private static JsonNode declaration(Discriminator discriminator) {
        return discriminator.owner().path("discriminator");
    }

    private static List<JsonNode> others(List<JsonNode> branches, JsonNode chosen) {
        return branches.stream()
                .filter(branch -> !JsonValues.holds(List.of(chosen), branch))
                .toList();
    }
}
