package dev.dashbot.imports.openapi.sample.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The characters that a pattern's sets hold, the readable ones first. */
final class Alphabet {
    private static final String READABLE =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.!@#$%&*+/:=?,;~^|()[]{}<>'\"`\\ ";

    /** One from each of the scripts and categories that patterns tend to name. */
    private static final String OTHERS = "éÉαяאع中あア한€\t\n\r";

    private final Map<String, List<Integer>> known = new HashMap<>();

    List<Integer> of(Term.OneOf set) {
        return known.computeIfAbsent(set.java(), java -> search(set));
    }

    private static List<Integer> search(Term.OneOf set) {
        Pattern pattern = Pattern.compile(set.java());
        List<Integer> readable = matching(pattern, READABLE.codePoints().boxed());
        if (!readable.isEmpty()) {
            return readable;
        }
        return matching(
                pattern,
                Stream.concat(set.members().stream(), OTHERS.codePoints().boxed()));
    }

    private static List<Integer> matching(Pattern pattern, Stream<Integer> characters) {
        return characters
                .filter(character ->
                        pattern.matcher(Character.toString(character)).matches())
                .toList();
    }
}
