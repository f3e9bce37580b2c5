package dev.dashbot.base;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts outside text into Markdown so that it stays text. */
public final class Markdown {
    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<>&~|]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[#+=-]");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)(?:(?:https?|ftp)://|www\\.|(?<![\\w.+-])[\\w.+-]++@(?=[\\w-]++\\.\\w))[^\\s<>]*[^\\s<>.,;:!?)\"']");

    private Markdown() {}

    /** As ordinary text on one line. */
    public static String text(String text) {
        return escape(Texts.oneLine(text));
    }

    /** As {@link #text}, but an address becomes code, since many readers would make a link of it. */
    public static String prose(String text) {
        String line = Texts.oneLine(text);
        StringBuilder prose = new StringBuilder();
        Matcher address = ADDRESS.matcher(line);
        int done = 0;
        while (address.find()) {
            prose.append(escape(line.substring(done, address.start())));
            prose.append(code(address.group()));
            done = address.end();
        }
        return prose.append(escape(line.substring(done))).toString();
    }

    /** As inline code on one line. */
    public static String code(String text) {
        String line = Texts.oneLine(text);
        String fence = "`".repeat(longestBackticks(line) + 1);
        String padding = line.isEmpty() || fence.length() > 1 ? " " : "";
        return fence + padding + line + padding + fence;
    }

    /** As a fenced block. */
    public static String block(String language, String text) {
        String fence = "`".repeat(Math.max(3, longestBackticks(text) + 1));
        return fence + language + "\n" + text + "\n" + fence;
    }

    /** A bulleted list of items that are Markdown already. */
    public static String list(List<String> items) {
        return items.stream().map(item -> "- " + item).collect(joining("\n"));
    }

    /** Joins the blocks that are not empty. */
    public static String paragraphs(String... blocks) {
        return Arrays.stream(blocks).filter(block -> !block.isEmpty()).collect(joining("\n\n"));
    }

    private static String escape(String line) {
        return SPECIAL.matcher(line).replaceAll("\\\\$0");
    }

    private static int longestBackticks(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
    }
}
