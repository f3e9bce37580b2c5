package dev.dashbot.llm;

import dev.dashbot.base.Problem;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Reads settings from the environment, where a blank value counts as none. */
final class EnvironmentVariables {
    private final Map<String, String> environment;

    EnvironmentVariables(Map<String, String> environment) {
        this.environment = environment;
    }

    /** The value of the first variable that is set, else empty text. */
    String text(String... names) {
        return firstSet(names).map(this::value).orElse("");
    }

    /** The name of the first variable that is set. */
    Optional<String> firstSet(String... names) {
        return Arrays.stream(names).filter(name -> !value(name).isEmpty()).findFirst();
    }

    /** Like {@link #text}, for a value that goes into a header. */
    String key(String... names) {
        String key = text(names);
        if (!key.chars().allMatch(character -> character > ' ' && character < 0x7F)) {
            throw invalid(firstSet(names).orElseThrow()
                    + " holds a space, a line break or a character beyond ASCII. Copy the key again, by itself.");
        }
        return key;
    }

    int number(String name, int least, int most, int fallback) {
        String text = value(name);
        if (text.isEmpty()) {
            return fallback;
        }
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw invalid("%s must be a whole number from %s to %s. Change it, or unset it to use %s."
                    .formatted(name, least, most, fallback));
        }
        return number;
    }

    static Problem invalid(String detail) {
        return Problem.invalid("invalid_setting", detail);
    }

    private String value(String name) {
        return environment.getOrDefault(name, "").strip();
    }
}
