package dev.dashbot.imports.openapi;

import dev.dashbot.workspace.Variable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The variables of one import, named after its title. Each is made when a request first needs it. */
final class ImportedVariables {
    /** Long enough to tell APIs apart, and short enough to read in a URL. */
    private static final int MAX_WORDS_LENGTH = 40;

    private record Purpose(String stem, String owner) {}

    private final String title;
    private final Map<Purpose, Variable> variables = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    ImportedVariables(String title) {
        this.title = words(title).isEmpty() ? "API" : words(title);
    }

    /** The name of the variable for a base URL. The main server's has no qualifier. */
    String baseUrl(String qualifier, String url) {
        return define(Variable.BASE_URL_PREFIX + joined(title, words(qualifier)), url, url, false);
    }

    /** The name of an empty secret for a scheme. {@code part} tells several apart, and may be empty. */
    String secret(String scheme, String part) {
        String stem = joined(title, words(scheme).isEmpty() ? "AUTH" : words(scheme));
        return define(stem.endsWith("_" + part) ? stem : joined(stem, part), scheme + " " + part, "", true);
    }

    /** The name of an empty variable for the user to fill. */
    String blank(String name) {
        return define(joined(title, words(name)), name, "", false);
    }

    List<Variable> all() {
        return List.copyOf(variables.values());
    }

    static String reference(String name) {
        return "{{" + name + "}}";
    }

    private String define(String stem, String owner, String value, boolean isSecret) {
        return variables
                .computeIfAbsent(new Purpose(stem, owner), purpose -> new Variable(unused(stem), value, isSecret, true))
                .name();
    }

    private String unused(String stem) {
        int count = uses.merge(stem, 1, Integer::sum);
        return count == 1 ? stem : unused(stem + "_" + count);
    }

    private static String joined(String first, String second) {
        return second.isEmpty() ? first : first + "_" + second;
    }

    private static String words(String text) {
        String words = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]+", "_")
                .replaceFirst("^_", "");
        return words.substring(0, Math.min(words.length(), MAX_WORDS_LENGTH)).replaceFirst("_$", "");
    }
}
