package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which version of the OpenAPI specification a document follows. */
final class Edition {
    private static final Pattern NUMBER = Pattern.compile("[vV]?((\\d{1,3})(?:\\.(\\d{1,3}))?[\\w.-]{0,20})");

    private Edition() {}

    /** Such as "OpenAPI 3.0.3". Throws a {@link Problem} for a version that can't be read. */
    static String of(JsonNode root, Flaws flaws) {
        if (!root.isObject()) {
            throw Problem.invalid("invalid_document", "The spec is not a JSON or YAML object. Give the whole file.");
        }
        JsonNode declared = SpecNodes.either(
                root.path("openapi"), SpecNodes.either(root.path("swagger"), root.path("swaggerVersion")));
        Matcher number = NUMBER.matcher(SpecNodes.text(declared));
        if (!number.matches()) {
            boolean looksLikeSwagger = root.has("swagger") || root.has("definitions") || root.has("host");
            String guess = looksLikeSwagger ? "Swagger 2.0" : "OpenAPI 3";
            flaws.add(Flaw.ODD_VERSION, guess);
            return guess;
        }
        int major = Integer.parseInt(number.group(2));
        if (major != 2 && major != 3) {
            throw unsupported(major, number.group(1));
        }
        String name = major == 2 ? "Swagger 2.0" : "OpenAPI " + number.group(1);
        if (!declared.isTextual() || !root.has(major == 2 ? "swagger" : "openapi")) {
            flaws.add(Flaw.ODD_VERSION, name);
        }
        if (major == 3 && number.group(3) != null && Integer.parseInt(number.group(3)) > 1) {
            flaws.add(Flaw.NEWER_VERSION, number.group(1));
        }
        return name;
    }

    private static Problem unsupported(int major, String number) {
        return Problem.invalid(
                "unsupported_version",
                "This is %s %s, and Dashbot reads Swagger 2.0, OpenAPI 3.0 and 3.1. Convert it to one of those, and import it again."
                        .formatted(major < 2 ? "Swagger" : "OpenAPI", Texts.shorten(number, 20)));
    }
}
