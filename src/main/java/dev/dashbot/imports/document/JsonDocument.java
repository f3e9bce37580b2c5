package dev.dashbot.imports.document;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads JSON, and with a warning the usual slips of JSON that was written by hand. */
final class JsonDocument {
    private static final JsonReadFeature[] SLIPS = {
        JsonReadFeature.ALLOW_JAVA_COMMENTS,
        JsonReadFeature.ALLOW_TRAILING_COMMA,
        JsonReadFeature.ALLOW_SINGLE_QUOTES,
        JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
        JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS
    };

    /** Jackson goes on to quote the input, or to name its own switches. */
    private static final Pattern DETAILS = Pattern.compile(
            "(?s)\\s*(?:\\(code \\d+[^)]*\\)|\\((?:for|start marker|not recognized) .*|: enable .*|: was expecting \\(JSON.*)");

    private JsonDocument() {}

    static JsonParser lenientParser(String text) throws IOException {
        return Json.reader(SLIPS).createParser(text);
    }

    static JsonNode parse(String text, Consumer<String> warn) {
        try {
            return Json.reader().readTree(text);
        } catch (StreamConstraintsException e) {
            throw e.getOriginalMessage().contains("nesting")
                    ? DocumentText.tooDeep()
                    : Problem.invalid(
                            "invalid_document",
                            "The JSON has a name or a number that is too long to read. Shorten it.");
        } catch (JsonProcessingException slip) {
            JsonNode repaired = parseLeniently(text);
            warn.accept("The document is not strict JSON (line %d: %s), and was read all the same."
                    .formatted(location(slip).getLineNr(), cause(slip)));
            return repaired;
        }
    }

    /** YAML's flow style looks like JSON without quotes, so that is tried too. */
    private static JsonNode parseLeniently(String text) {
        try {
            return Json.reader(SLIPS).readTree(text);
        } catch (JsonProcessingException e) {
            if (!text.stripLeading().substring(1).stripLeading().startsWith("\"")) {
                return YamlDocument.parse(text, ignored -> {});
            }
            throw DocumentText.broken(
                    "JSON", location(e).getLineNr(), location(e).getColumnNr(), cause(e));
        }
    }

    private static JsonLocation location(JsonProcessingException failure) {
        return requireNonNullElse(failure.getLocation(), JsonLocation.NA);
    }

    private static String cause(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || message.contains("end-of-input")) {
            return "it ends before its brackets or quotes are closed";
        } else if (message.startsWith("Trailing token")) {
            return "more text follows the document's last bracket";
        }
        String cause = DETAILS.matcher(message).replaceAll("");
        return Texts.shorten(cause.substring(0, 1).toLowerCase(Locale.ROOT) + cause.substring(1), 160);
    }
}
