package dev.dashbot.imports.curl.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out what {@code echo}, {@code printf} and {@code cat} would write, where the paste alone settles it. */
final class Printers {
    private static final Pattern ECHO_FLAGS = Pattern.compile("-[neE]{1,3}");
    private static final Pattern CONVERSION = Pattern.compile("(?s)%(.?)");

    private Printers() {}

    static Optional<String> output(Stage stage, @Nullable String input, Paste paste) {
        List<String> arguments = stage.words.stream().skip(1).map(Word::text).toList();
        return switch (stage.program()) {
            case "echo" -> Optional.of(echo(arguments));
            case "printf" -> arguments.isEmpty() ? Optional.empty() : printf(arguments, stage.words.get(0), paste);
            case "cat" ->
                arguments.isEmpty() || arguments.equals(List.of("-")) ? Optional.ofNullable(input) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static String echo(List<String> arguments) {
        List<String> flags =
                arguments.stream().takeWhile(ECHO_FLAGS.asMatchPredicate()).toList();
        String letters = String.join("", flags);
        String text = String.join(" ", arguments.subList(flags.size(), arguments.size()));
        return (letters.contains("e") ? BackslashEscapes.decode(text) : text) + (letters.contains("n") ? "" : "\n");
    }

    /** Knows the conversions that only copy text. The format repeats until the values are used up. */
    private static Optional<String> printf(List<String> arguments, Word program, Paste paste) {
        String format = BackslashEscapes.decode(arguments.get(0));
        if (!CONVERSION
                .matcher(format)
                .results()
                .allMatch(found -> found.group(1).matches("[sdb%]"))) {
            return Optional.empty();
        }
        Deque<String> values = new ArrayDeque<>(arguments.subList(1, arguments.size()));
        StringBuilder output = new StringBuilder();
        int before;
        do {
            before = values.size();
            paste.charge(program.offset(), format.length());
            output.append(CONVERSION
                    .matcher(format)
                    .replaceAll(found -> Matcher.quoteReplacement(convert(found.group(1), values))));
        } while (!values.isEmpty() && values.size() < before);
        return Optional.of(output.toString());
    }

    private static String convert(String conversion, Deque<String> values) {
        if (conversion.equals("%")) {
            return "%";
        }
        String value = requireNonNullElse(values.poll(), "");
        return conversion.equals("b") ? BackslashEscapes.decode(value) : value;
    }
}
