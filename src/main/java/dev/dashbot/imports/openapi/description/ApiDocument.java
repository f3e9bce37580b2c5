package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Source;
import java.util.List;

/**
 * A description as one tree with only local references, and the flaws found in it so far.
 *
 * @param kind such as "OpenAPI 3.0.3"
 */
public record ApiDocument(JsonNode root, String kind, Flaws flaws) {
    /** No real description chains this many references, so a longer chain is a circle. */
    private static final int MAX_HOPS = 64;

    /** Throws a {@link Problem} if the source is broken, or of a version that can't be read. */
    public static ApiDocument read(Source source) {
        Flaws flaws = new Flaws();
        String kind = Edition.of(source.document(), flaws);
        return new ApiDocument(new Bundler(source, flaws).bundle(), kind, flaws);
    }

    public boolean isSwagger() {
        return kind.startsWith("Swagger");
    }

    /** What a node stands for: itself, or the end of its references. Missing if they never end. */
    public JsonNode follow(JsonNode node) {
        JsonNode current = node;
        for (int hops = 0; current.path("$ref").isTextual(); hops++) {
            if (hops == MAX_HOPS) {
                flaws.add(Flaw.CIRCULAR_REFERENCE, node.path("$ref").asText());
                return MissingNode.getInstance();
            }
            current = target(current);
        }
        return current;
    }

    /** What a node's own {@code $ref} names, which may be another reference. Missing if it has none. */
    public JsonNode target(JsonNode node) {
        String reference = node.path("$ref").asText();
        return reference.startsWith("#/") ? root.at(Percent.decode(reference.substring(1))) : MissingNode.getInstance();
    }

    /** The object that a node stands for. Anything else that is there is a flaw at the given place, and reads as missing. */
    public JsonNode object(JsonNode node, String place) {
        JsonNode followed = follow(node);
        if (!followed.isObject() && !SpecNodes.isAbsent(followed)) {
            flaws.add(Flaw.WRONG_TYPE, place);
        }
        return followed.isObject() ? followed : MissingNode.getInstance();
    }

    /** The items of the list that a node stands for. Anything else that is there is a flaw, and reads as one item. */
    public List<JsonNode> list(JsonNode node, String place) {
        JsonNode followed = follow(node);
        if (!followed.isArray() && !SpecNodes.isAbsent(followed)) {
            flaws.add(Flaw.WRONG_TYPE, place);
        }
        return SpecNodes.items(followed);
    }

    /** The text that a node stands for, which may lie in a file of its own. */
    public String text(JsonNode node) {
        return SpecNodes.text(follow(node));
    }
}
