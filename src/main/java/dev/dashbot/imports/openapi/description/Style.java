package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** How a list or an object is spelled in a parameter or a form field. */
public record Style(Layout layout, String delimiter, boolean explode, boolean allowReserved) {
    public enum Layout {
        /** Values alone, or with their names in a query. Also what OpenAPI calls simple, form and delimited. */
        PLAIN,
        LABEL,
        MATRIX,
        DEEP_OBJECT
    }

    public static final Style SIMPLE = new Style(Layout.PLAIN, ",", false, false);
    public static final Style FORM = new Style(Layout.PLAIN, ",", true, false);

    /** The style that a parameter or an encoding declares, in either version's words. Empty if it is unknown. */
    public static Optional<Style> of(JsonNode node, Style usual) {
        String name = SpecNodes.text(SpecNodes.either(node.path("style"), node.path("collectionFormat")));
        boolean explodes = name.isEmpty() ? usual.explode : name.matches("form|multi|cookie");
        boolean explode = node.path("explode").asBoolean(explodes);
        boolean reserved = node.path("allowReserved").asBoolean()
                || node.path("x-ms-skip-url-encoding").asBoolean();
        return Optional.ofNullable(
                switch (name) {
                    case "", "form", "simple", "cookie", "csv", "multi" ->
                        new Style(Layout.PLAIN, ",", explode, reserved);
                    case "spaceDelimited", "ssv" -> new Style(Layout.PLAIN, " ", explode, reserved);
                    case "pipeDelimited", "pipes" -> new Style(Layout.PLAIN, "|", explode, reserved);
                    case "tsv" -> new Style(Layout.PLAIN, "\t", explode, reserved);
                    case "label" -> new Style(Layout.LABEL, ",", explode, reserved);
                    case "matrix" -> new Style(Layout.MATRIX, ",", explode, reserved);
                    case "deepObject" -> new Style(Layout.DEEP_OBJECT, ",", true, reserved);
                    default -> null;
                });
    }
}
