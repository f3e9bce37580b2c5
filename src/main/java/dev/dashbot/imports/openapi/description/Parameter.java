package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Locale;

/**
 * A parameter of either version.
 *
 * @param mediaType what the value is written as instead of in a style, or empty
 * @param node the parameter as the description has it
 */
public record Parameter(
        String name, Location in, boolean required, Style style, String mediaType, JsonNode schema, JsonNode node) {
    public enum Location {
        PATH,
        QUERY,
        HEADER,
        COOKIE,
        BODY,
        FORM
    }

    /** One that a path holds and the description doesn't declare. */
    public static Parameter undeclared(String name, Location in, JsonNode schema) {
        return new Parameter(name, in, true, Style.SIMPLE, "", schema, MissingNode.getInstance());
    }

    /** Equal for two parameters that go in the same place. */
    public static String key(Location in, String name) {
        return in + " " + (in == Location.HEADER ? name.toLowerCase(Locale.ROOT) : name);
    }

    public String key() {
        return key(in, name);
    }

    /** The same value as a required query parameter of the given name. */
    public Parameter requiredInQuery(String name) {
        return new Parameter(name, Location.QUERY, true, style, mediaType, schema, node);
    }
}
