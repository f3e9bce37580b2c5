package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.Nodes;
import java.util.Comparator;
import java.util.List;

/** A request or a folder, with the fields that formats 4 and 5 spell differently. */
record Item(JsonNode node, boolean isFolder, List<Item> children) {
    static Item request(JsonNode node) {
        return new Item(node, false, List.of());
    }

    /** In the order of Insomnia's sidebar, or of the file where one has no sort key. */
    static List<JsonNode> sorted(List<JsonNode> siblings) {
        if (!siblings.stream().allMatch(sibling -> sortKey(sibling).isNumber())) {
            return siblings;
        }
        return siblings.stream()
                .sorted(Comparator.comparingDouble(sibling -> sortKey(sibling).asDouble()))
                .toList();
    }

    String name() {
        return Nodes.text(node.path("name"));
    }

    String description() {
        return Nodes.text(field("description", "/meta/description"));
    }

    String preRequestScript() {
        return Nodes.text(field("preRequestScript", "/scripts/preRequest"));
    }

    String afterResponseScript() {
        return Nodes.text(field("afterResponseScript", "/scripts/afterResponse"));
    }

    boolean encodesUrl() {
        return field("settingEncodeUrl", "/settings/encodeUrl").asBoolean(true);
    }

    boolean followsRedirects() {
        return !field("settingFollowRedirects", "/settings/followRedirects")
                .asText()
                .equals("off");
    }

    boolean rendersBody() {
        return !node.path("settingDisableRenderRequestBody").asBoolean(false)
                && node.at("/settings/renderRequestBody").asBoolean(true);
    }

    boolean resolvesDotSegments() {
        return field("settingRebuildPath", "/settings/rebuildPath").asBoolean(true);
    }

    private JsonNode field(String inFormat4, String inFormat5) {
        return Nodes.either(node.path(inFormat4), node.at(inFormat5));
    }

    private static JsonNode sortKey(JsonNode node) {
        return Nodes.either(node.path("metaSortKey"), node.at("/meta/sortKey"));
    }
}
