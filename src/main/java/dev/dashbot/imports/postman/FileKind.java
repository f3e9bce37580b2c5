package dev.dashbot.imports.postman;

import dev.dashbot.imports.Source;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which of Postman's files a text is, told without parsing it. */
enum FileKind {
    COLLECTION,
    VARIABLES,
    VERSION_1;

    private static final Pattern MARK = Pattern.compile("_postman_id\\b|schema\\.(?:get)?postman\\.com");
    private static final Pattern WRAPPER = Pattern.compile("\"collection\"\\s*+:\\s*+\\{");
    private static final Pattern ITEMS = Pattern.compile("\"item\"\\s*+:\\s*+\\[");
    private static final Pattern REQUEST = Pattern.compile("\"request\"\\s*+:\\s*+(?:\\{|\"(?:https?:|\\{\\{))");
    private static final Pattern ORDER = Pattern.compile("\"order\"\\s*+:\\s*+\\[");
    private static final Pattern FIRST_VALUE = Pattern.compile("\"values\"\\s*+:\\s*+\\[\\s*+\\{");

    static Optional<FileKind> of(Source source) {
        if (source.hasKey("openapi") || source.hasKey("swagger")) {
            return Optional.empty();
        } else if (isCollection(source)) {
            return Optional.of(COLLECTION);
        } else if (isVariables(source)) {
            return Optional.of(VARIABLES);
        }
        return isVersion1(source) ? Optional.of(VERSION_1) : Optional.empty();
    }

    /** Converters write the items first, so a file that is cut off may lack Postman's marks. */
    private static boolean isCollection(Source source) {
        String text = source.text();
        boolean isWrapped = source.hasKey("collection") && WRAPPER.matcher(text).find();
        if (!isWrapped && !source.hasKey("info") && !source.hasKey("item")) {
            return false;
        }
        boolean hasRequests = (isWrapped || source.hasKey("item"))
                && ITEMS.matcher(text).find()
                && REQUEST.matcher(text).find()
                && (text.contains("\"info\"") || hasAll(text, "method", "header"));
        return hasRequests || MARK.matcher(text).find();
    }

    /** The scope stands at the end, so a file that is cut off is known by its rows. */
    private static boolean isVariables(Source source) {
        String text = source.text();
        if (source.hasKey("_postman_variable_scope")) {
            return true;
        }
        return ((source.hasKey("values") && source.hasKey("name")) || source.hasKey("environment"))
                && FIRST_VALUE.matcher(text).find()
                && hasAll(text, "name", "key", "value", "enabled");
    }

    private static boolean isVersion1(Source source) {
        String text = source.text();
        return (source.hasKey("requests") || source.hasKey("collections"))
                && hasAll(text, "id", "name", "requests", "url")
                && (hasAll(text, "collectionId", "method")
                        || (ORDER.matcher(text).find() && hasAll(text, "method")));
    }

    private static boolean hasAll(String text, String... keys) {
        return Stream.of(keys).allMatch(key -> text.contains('"' + key + '"'));
    }
}
