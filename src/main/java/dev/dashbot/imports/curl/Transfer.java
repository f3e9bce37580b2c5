package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The options and URLs of one command, or of one stretch of it between {@code --next} options. */
final class Transfer {
    /** Stands for the option of a word that follows none. */
    static final String OPERAND = "";

    /** An option with its value. */
    record Argument(String option, Word value) {}

    private final List<Argument> arguments = new ArrayList<>();
    private final List<Argument> addresses = new ArrayList<>();
    private final Map<String, Word> lastValues = new HashMap<>();
    private final Set<String> flags = new HashSet<>();
    private long size;

    void add(String option, Word value) {
        if (option.equals(OPERAND) || option.equals("url")) {
            addresses.add(new Argument(option, value));
            return;
        }
        arguments.add(new Argument(option, value));
        lastValues.put(option, value);
        size += option.length() + value.text().length();
    }

    void setFlag(String option, boolean isOn) {
        if (isOn) {
            flags.add(option);
        } else {
            flags.remove(option);
        }
    }

    /** Whether any of these flags is on, or any of these options was given a value. */
    boolean has(String... options) {
        return Arrays.stream(options).anyMatch(option -> flags.contains(option) || lastValues.containsKey(option));
    }

    /** The value that counts where an option is repeated. */
    Optional<Word> last(String option) {
        return Optional.ofNullable(lastValues.get(option));
    }

    /** Every use of these options, in the order written. */
    List<Argument> all(String... options) {
        List<String> wanted = List.of(options);
        return arguments.stream()
                .filter(argument -> wanted.contains(argument.option()))
                .toList();
    }

    List<Word> values(String option) {
        return all(option).stream().map(Argument::value).toList();
    }

    /** The words that follow no option, and the values of {@code --url}, in the order written. */
    List<Argument> addresses() {
        return List.copyOf(addresses);
    }

    boolean isEmpty() {
        return addresses.isEmpty() && arguments.isEmpty();
    }

    /** About how many characters its options add to each of its requests. */
    long size() {
        return size;
    }
}
