package dev.dashbot.doc;

import dev.dashbot.base.Texts;
import java.util.Locale;
import java.util.regex.Pattern;

/** A Markdown file. It holds no credential. */
public record Document(String fileName, String markdown) {
    private static final int MAX_NAME = 60;

    /** Windows has devices under these names. */
    private static final Pattern RESERVED = Pattern.compile("|con|prn|aux|nul|com\\d|lpt\\d");

    /** A name that is safe on every system, from a title that is masked already. */
    public static String fileNameFor(String title) {
        String words = Texts.shorten(title.toLowerCase(Locale.ROOT).replaceFirst("\\.md$", ""), MAX_NAME)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return (RESERVED.matcher(words).matches() ? "api" : words) + ".md";
    }
}
