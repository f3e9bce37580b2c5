package dev.dashbot.secret;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A set of secret values, all of which one pass finds in a text, however the text escapes them. */
final class KnownValues {
    /** A shorter value turns up by chance, so it is masked only where it stands as a credential. */
    static final int MIN_LENGTH = 4;

    /** Longer than any key or token, and a bound on the cost of comparing. */
    private static final int MAX_LENGTH = 16_000;

    /** A shorter value counts only as a word of its own: "pass" is not found in "passed". */
    private static final int WHOLE_WORD_LENGTH = 8;

    /** Stock passwords, which are ordinary words too. Masking them in "/••••••/users" would tell what they are. */
    private static final Set<String> DEFAULTS = Set.of(
            "password",
            "pass",
            "passwd",
            "secret",
            "token",
            "admin",
            "root",
            "user",
            "username",
            "guest",
            "test",
            "demo",
            "example",
            "sample",
            "default",
            "string",
            "none",
            "null",
            "true",
            "false",
            "bearer",
            "basic",
            "client",
            "postgres");

    /** An echo of a body is JSON within JSON, and a redirect has a URL within a URL. */
    private static final int LAYERS = 2;

    private static final Pattern ELLIPSIS = Pattern.compile("…|\\.{3}");

    /** Rules out most candidates before their whole text is compared. */
    private record Ending(int length, char last) {}

    private final Set<String> values = new HashSet<>();
    private final Map<Long, Set<Ending>> endingsByStart = new HashMap<>();

    /** Hashes of those starts, which rule out most places in a text without a look-up. */
    private final BitSet startHashes = new BitSet();

    void add(String value) {
        if (value.length() >= MIN_LENGTH
                && value.length() <= MAX_LENGTH
                && !Span.isHarmless(value)
                && !DEFAULTS.contains(value.toLowerCase(Locale.ROOT))
                && values.add(value)) {
            startHashes.set(hash(startOf(value, 0)));
            endingsByStart
                    .computeIfAbsent(startOf(value, 0), start -> new HashSet<>())
                    .add(new Ending(value.length(), value.charAt(value.length() - 1)));
        }
    }

    List<Span> findIn(String text) {
        if (values.isEmpty()) {
            return List.of();
        }
        return findUnescaping(text, LAYERS);
    }

    boolean contains(String value) {
        return values.contains(value);
    }

    /** Replaces the start of a value, where an ellipsis stands for its rest. */
    String replaceCutShort(String text, String standIn) {
        StringBuilder replaced = new StringBuilder();
        int done = 0;
        for (MatchResult cut : ELLIPSIS.matcher(text).results().toList()) {
            int start = startOfCutValue(text, done, cut.start());
            replaced.append(text, done, start)
                    .append(start < cut.start() ? standIn : "")
                    .append(cut.group());
            done = cut.end();
        }
        return replaced.append(text, done, text.length()).toString();
    }

    /** Gives {@code cut} if no value begins between the two and runs up to it. */
    private int startOfCutValue(String text, int from, int cut) {
        return IntStream.rangeClosed(from, cut - MIN_LENGTH)
                .filter(start -> startHashes.get(hash(startOf(text, start))))
                .filter(start -> values.stream().anyMatch(value -> value.regionMatches(0, text, start, cut - start)))
                .findFirst()
                .orElse(cut);
    }

    /** The values that look generated, or are long: no ordinary text has them by chance. */
    Set<String> distinctive() {
        return values.stream().filter(KnownValues::isDistinctive).collect(toSet());
    }

    static boolean isDistinctive(String value) {
        return CredentialNames.looksGenerated(value) || value.length() >= (value.contains(" ") ? 40 : 12);
    }

    private List<Span> findUnescaping(String text, int layers) {
        List<Span> spans = findPlain(text);
        for (Escaping escaping : layers == 0
                ? List.<Escaping>of()
                : List.of(Escaping.PERCENT, Escaping.FORM, Escaping.JSON, Escaping.MARKUP)) {
            if (!escaping.mayBeIn(text) || (escaping == Escaping.FORM && !text.contains("+"))) {
                continue;
            }
            Unescaped decoded = new Unescaped(text, escaping);
            if (decoded.hadEscapes()) {
                findUnescaping(decoded.text(), layers - 1).forEach(span -> spans.add(decoded.inOriginal(span)));
            }
        }
        return spans;
    }

    private List<Span> findPlain(String text) {
        List<Span> spans = new ArrayList<>();
        for (int start = 0; start + MIN_LENGTH <= text.length(); start++) {
            long packed = startOf(text, start);
            if (!startHashes.get(hash(packed))) {
                continue;
            }
            for (Ending ending : endingsByStart.getOrDefault(packed, Set.of())) {
                int end = start + ending.length();
                boolean fits = end <= text.length() && text.charAt(end - 1) == ending.last();
                if (fits
                        && (ending.length() >= WHOLE_WORD_LENGTH || !(isWordAt(text, start - 1) || isWordAt(text, end)))
                        && values.contains(text.substring(start, end))) {
                    spans.add(Span.of(text, start, end));
                }
            }
        }
        return spans;
    }

    private static boolean isWordAt(String text, int index) {
        return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
    }

    /** Twelve bits, by Fibonacci hashing. */
    private static int hash(long start) {
        return (int) ((start * 0x9E3779B97F4A7C15L) >>> 52);
    }

    private static long startOf(String text, int start) {
        long packed = 0;
        for (int index = start; index < start + MIN_LENGTH; index++) {
            packed = (packed << Character.SIZE) | text.charAt(index);
        }
        return packed;
    }
}
