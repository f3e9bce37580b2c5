package dev.dashbot.imports.curl.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One program of a pipeline, as far as the lexer has read it. */
final class Stage {
    private static final Pattern CURL = Pattern.compile("(?is)(?:.*[/\\\\])?curl(?:\\.exe)?");
    private static final Set<String> PRINTERS = Set.of("echo", "printf", "cat");

    final List<Word> words = new ArrayList<>();

    /** The programs inside its command substitutions. */
    final List<Stage> substitutions = new ArrayList<>();

    /** Whether it reads what the stage before it writes. */
    boolean isPiped;

    /** A here-document or here-string. */
    @Nullable
    String input;

    String inputFile = "";
    String outputFile = "";
    boolean appendsOutput;

    private int curlIndex = -1;
    private boolean hasUrl;

    void add(Word word) {
        if (isCurl()) {
            hasUrl = hasUrl || Addresses.looksLikeUrl(word.text());
        } else if (!PRINTERS.contains(program()) && CURL.matcher(word.text()).matches()) {
            curlIndex = words.size();
        }
        words.add(word);
    }

    String program() {
        return words.isEmpty() ? "" : words.get(0).text();
    }

    String lastWord() {
        return words.isEmpty() ? "" : words.get(words.size() - 1).text();
    }

    /** Whether curl is among the words, perhaps after a wrapper such as sudo or docker exec. */
    boolean isCurl() {
        return curlIndex >= 0;
    }

    /** Tells {@code sudo curl example.com} from {@code apt install curl -y}. */
    boolean callsCurl() {
        return curlIndex == 0 || hasUrl;
    }

    boolean hasUrl() {
        return hasUrl;
    }

    /** The word that names curl, and those after it. */
    List<Word> curlWords() {
        return words.subList(curlIndex, words.size());
    }
}
