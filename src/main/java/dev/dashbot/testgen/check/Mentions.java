package dev.dashbot.testgen.check;

import dev.dashbot.secret.ScriptText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a script names: the likeliest things for it to check. Each list has the last one first, as the most specific. */
record Mentions(String code, List<String> words, List<String> texts, List<String> numbers) {
    private static final int MAX_LITERALS = 30;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]{1,80}");
    private static final Pattern QUOTED = Pattern.compile("([\"'`/])\\s*+\\1");
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.])-?(?:0|[1-9]\\d{0,14})(?:\\.\\d{1,9})?(?![\\w.])");

    static Mentions in(String script) {
        String code = ScriptText.codeOf(script);
        List<String> texts = lastFirst(QUOTED.matcher(code)
                .results()
                .map(found -> script.substring(found.start() + 1, found.end() - 1))
                .filter(text -> text.length() < 200));
        List<String> numbers = lastFirst(NUMBER.matcher(code).results().map(MatchResult::group));
        // The name in a test's title is no use of it.
        Stream<String> words = Stream.concat(
                texts.stream()
                        .flatMap(text ->
                                Stream.concat(Stream.of(text), text.contains(" ") ? Stream.empty() : words(text))),
                words(code));
        return new Mentions(
                code,
                lastFirst(words),
                texts.stream().limit(MAX_LITERALS).toList(),
                numbers.stream().limit(MAX_LITERALS).toList());
    }

    boolean has(String pattern) {
        return Pattern.compile(pattern).matcher(code).find();
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    private static List<String> lastFirst(Stream<String> found) {
        List<String> all = new ArrayList<>(found.toList());
        Collections.reverse(all);
        return all.stream().distinct().toList();
    }
}
