package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Source;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes one document of a description and its files, in which every reference is local and leads somewhere. Nodes that
 * need no change are shared with the source's tree, which is left untouched.
 */
final class Bundler {
    /** Stands in place of a {@code $ref} that could not be followed. */
    private static final String UNRESOLVED = "x-unresolved";

    /** Their values are the API's data, where {@code $ref} is a name like any other. */
    private static final Set<String> DATA =
            Set.of("example", "x-example", "default", "enum", "const", "value", "dataValue");

    /** Their keys are the author's names, so that a property may be called "example". */
    private static final Set<String> NAMED = Set.of(
            "properties",
            "patternProperties",
            "dependentSchemas",
            "schemas",
            "definitions",
            "$defs",
            "parameters",
            "responses",
            "requestBodies",
            "headers",
            "examples",
            "securitySchemes",
            "securityDefinitions",
            "pathItems",
            "encoding",
            "links",
            "callbacks");

    private static final Pattern TEXT_FILE = Pattern.compile("(?i)\\.(?:json|ya?ml|xml|txt|csv)$");

    /** @param schema the fragment of the nearest schema with an {@code $id}, which its own references start from */
    private record Place(SpecFile file, String schema, int depth) {
        Place inside(JsonNode node) {
            if (depth >= Limits.MAX_NESTING) {
                throw Problem.invalid(
                        "too_deep",
                        "With its files, the spec is over the limit of 1,000 levels of nesting. Flatten it.");
            }
            JsonNode id = node.path("$id");
            return new Place(file, id.isTextual() ? file.identified(id.asText()).orElse(schema) : schema, depth + 1);
        }
    }

    private final SpecFiles files;
    private final Locator locator;

    Bundler(Source source, Flaws flaws) {
        this.files = new SpecFiles(source, flaws);
        this.locator = new Locator(files, flaws);
    }

    JsonNode bundle() {
        JsonNode main = rewrite(files.main().root(), "", new Place(files.main(), "", 0));
        if (files.others().isEmpty()) {
            return main;
        }
        ObjectNode bundle = copy(main);
        ArrayNode bundled = bundle.putArray(SpecFiles.BUNDLED);
        main.path(SpecFiles.BUNDLED).forEach(bundled::add);
        for (int index = 0; index < files.others().size(); index++) {
            SpecFile file = files.others().get(index);
            bundled.addObject()
                    .set(SpecFiles.nameOf(file.location()), rewrite(file.root(), "", new Place(file, "", 3)));
        }
        return bundle;
    }

    /** @param keyword the OpenAPI keyword that the node stands under, or empty */
    private JsonNode rewrite(JsonNode node, String keyword, Place place) {
        if (!node.isContainerNode()) {
            return node;
        } else if (DATA.contains(keyword) || (keyword.equals("examples") && node.isArray())) {
            return rewriteData(node, place);
        }
        return node.isArray()
                ? rewriteItems(node, place.inside(node))
                : rewriteObject(node, keyword, place.inside(node));
    }

    /** Authors also write a whole example as a reference. */
    private JsonNode rewriteData(JsonNode data, Place place) {
        String reference = data.path("$ref").asText();
        if (data.size() > 1 || reference.isEmpty() || SpecFiles.isAbsolute(reference)) {
            return data;
        }
        return locate(reference, place)
                .<JsonNode>map(local -> Json.object().put("$ref", local))
                .orElse(data);
    }

    private JsonNode rewriteItems(JsonNode items, Place place) {
        ArrayNode changed = Json.object().arrayNode(items.size());
        boolean isChanged = false;
        for (JsonNode item : items) {
            JsonNode rewritten = rewrite(item, "", place);
            isChanged |= !isSame(rewritten, item);
            changed.add(rewritten);
        }
        return isChanged ? changed : items;
    }

    private JsonNode rewriteObject(JsonNode object, String keyword, Place place) {
        ObjectNode changed = null;
        for (Map.Entry<String, JsonNode> property : object.properties()) {
            String key = property.getKey();
            JsonNode value = property.getValue();
            JsonNode rewritten = value.isTextual()
                    ? rewriteText(value, key, keyword, place)
                    : rewrite(value, NAMED.contains(keyword) ? "" : key, place);
            if (!isSame(rewritten, value)) {
                changed = changed == null ? copy(object) : changed;
                changed.set(key, rewritten);
            }
        }
        if (changed != null && changed.path("$ref").isNull()) {
            changed.remove("$ref");
            changed.set(UNRESOLVED, object.path("$ref"));
        }
        return withExternalValue(changed == null ? object : changed, place);
    }

    /** Gives a null node for a {@code $ref} that can't be followed. */
    private JsonNode rewriteText(JsonNode text, String key, String keyword, Place place) {
        String reference = text.asText();
        boolean isMapped = keyword.equals("mapping")
                && (reference.contains("#") || TEXT_FILE.matcher(reference).find());
        if (!isMapped && !key.equals("$ref")) {
            return text;
        }
        return locate(reference, place)
                .map(local -> local.equals(reference) ? text : TextNode.valueOf(local))
                .orElseGet(() -> isMapped ? text : Json.object().nullNode());
    }

    private JsonNode withExternalValue(JsonNode example, Place place) {
        String address = example.path("externalValue").asText();
        if (address.isEmpty()
                || example.has("value")
                || !TEXT_FILE.matcher(address).find()) {
            return example;
        }
        return locate(address, place)
                .<JsonNode>map(local -> copy(example).set("value", Json.object().put("$ref", local)))
                .orElse(example);
    }

    private Optional<String> locate(String reference, Place place) {
        return locator.locate(reference, place.file(), place.schema());
    }

    private static ObjectNode copy(JsonNode object) {
        return Json.object().setAll((ObjectNode) object);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing whole trees at each level would take quadratic time.
    private static boolean isSame(JsonNode one, JsonNode other) {
        return one == other;
    }
}
