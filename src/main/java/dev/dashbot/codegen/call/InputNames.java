package dev.dashbot.codegen.call;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the environment variables of one program. A value has one name, and a name one value. */
final class InputNames {
    private static final int MAX_LENGTH = 60;

    /** A single word, such as PWD, is too likely to be taken, and these beginnings belong to shells and runtimes. */
    private static final Pattern NEEDS_PREFIX =
            Pattern.compile("[^_]*|(?:\\d|(?:LD|LC|BASH|JAVA|NODE|CURL|SSL|SSH|XDG)_).*|.*_PROXY");

    private final Map<String, String> byValue = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** The name for a credential, made from the name that it first stood under. */
    String of(String value, String hint) {
        return byValue.computeIfAbsent(value, unnamed -> fresh(hint));
    }

    String fresh(String hint) {
        String words = hint.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_")
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]+", "_")
                .replaceAll("^_?(?:X_)?|_$", "");
        String stem = words.isEmpty() ? "SECRET" : words.substring(0, Math.min(words.length(), MAX_LENGTH));
        String base = NEEDS_PREFIX.matcher(stem).matches() ? "API_" + stem : stem;
        String name = base;
        for (int number = 2; !taken.add(name); number++) {
            name = base + "_" + number;
        }
        return name;
    }
}
