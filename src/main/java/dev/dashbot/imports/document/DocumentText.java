package dev.dashbot.imports.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The JSON or YAML in a text, without a code fence or a lead-in around it. Its lines keep their numbers.
 *
 * @param topKeys the keys at its top, found without parsing; none if the text is no such document
 */
public record DocumentText(String text, Set<String> topKeys) {
    private static final Pattern JSON_START =
            Pattern.compile("\\A(?:\\s*+//[^\\r\\n]*+|\\s*+/\\*(?s:.{0,4000}?)\\*/)*+\\s*+\\{");
    private static final Pattern YAML_KEY =
            Pattern.compile("[\"']?([^\\s\"':#{\\[-][^\"':\\r\\n]{0,200}+)[\"']?\\h*:(?:[\\s\\h]|$)");
    private static final Pattern YAML_PREAMBLE = Pattern.compile("\\s*+(?:#.*|%.*|---.*)?");
    private static final Pattern LOOSE_JSON_KEY = Pattern.compile("(?m)(?:^|[{,]) {0,4}\\t?\"([\\w$-]{1,40})\"\\s*:");

    public static DocumentText in(String text) {
        String bare = Surroundings.strip(text);
        return new DocumentText(bare, isJson(bare) ? jsonKeys(bare) : yamlKeys(bare));
    }

    /** Throws a {@link Problem} if it is broken, and tells {@code warn} of each repair. */
    public JsonNode parse(Consumer<String> warn) {
        try {
            return parse(text, warn);
        } catch (Problem broken) {
            JsonNode document = parse(Surroundings.withoutClosingWords(text).orElseThrow(() -> broken), warn);
            warn.accept("The words after the document were left out.");
            return document;
        }
    }

    private static JsonNode parse(String text, Consumer<String> warn) {
        return isJson(text) ? JsonDocument.parse(text, warn) : YamlDocument.parse(text, warn);
    }

    static Problem broken(String language, int line, int column, String cause) {
        return Problem.invalid(
                "invalid_document",
                "The %s is broken at line %d, column %d: %s. Mend it there, and import it again."
                        .formatted(language, line, column, cause));
    }

    static Problem tooDeep() {
        return Problem.invalid("too_deep", "The document is over the limit of 1,000 levels of nesting. Flatten it.");
    }

    private static boolean isJson(String text) {
        return JSON_START.matcher(text).lookingAt();
    }

    /** Past an error, keys are taken by their looks, so that a broken document is still known for what it is. */
    private static Set<String> jsonKeys(String text) {
        Set<String> keys = new HashSet<>();
        try (JsonParser parser = JsonDocument.lenientParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                keys.add(parser.currentName());
                parser.nextToken();
                parser.skipChildren();
            }
        } catch (IOException broken) {
            LOOSE_JSON_KEY.matcher(text).results().forEach(key -> keys.add(key.group(1)));
            keys.addAll(yamlKeys(text.replaceFirst("\\{", " ")));
        }
        return keys;
    }

    private static Set<String> yamlKeys(String text) {
        Set<String> keys = new HashSet<>();
        Iterator<String> lines =
                text.lines().dropWhile(YAML_PREAMBLE.asMatchPredicate()).iterator();
        int indent = -1;
        while (lines.hasNext()) {
            String line = lines.next();
            boolean isFirst = indent < 0;
            indent = isFirst ? line.length() - line.stripLeading().length() : indent;
            Matcher key = YAML_KEY.matcher(line).region(Math.min(indent, line.length()), line.length());
            if (key.lookingAt()
                    && line.substring(0, key.start()).isBlank()
                    && !key.group(1).startsWith("curl ")) {
                keys.add(key.group(1).strip());
            } else if (isFirst) {
                break;
            }
        }
        return keys;
    }
}
