package dev.dashbot.doc;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes over Markdown from a spec, a user or a model. Paragraphs, bullets, inline code and code blocks stay. All else
 * becomes plain text, so there is no link, image, heading or HTML.
 */
final class Prose {
    private static final Pattern CODE = Pattern.compile("(?<!`)`([^`]{1,300}+)`(?!`)");
    private static final Pattern LINK = Pattern.compile("!?\\[([^\\[\\]]{0,200}+)]\\(([^()\\s]{1,500}+)\\)");
    private static final Pattern LAYOUT = Pattern.compile("(?i)</?(?:p|br|li|ul|ol|div)\\s?/?>");
    private static final Pattern EMPHASIS = Pattern.compile("(?i)\\*\\*|</?(?:b|i|em|strong|code)>");
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} (.*)$");
    private static final Pattern BULLET = Pattern.compile("(?:[-*+]|\\d{1,3}[.)])\\s+");

    /** Guards a piece's outer spaces while it is escaped. */
    private static final String EDGE = ";";

    private Prose() {}

    static String line(String text) {
        String line = Texts.oneLine(text);
        StringBuilder safe = new StringBuilder();
        Matcher code = CODE.matcher(line);
        int done = 0;
        while (code.find()) {
            safe.append(plain(line.substring(done, code.start())));
            safe.append(!safe.isEmpty() && safe.charAt(safe.length() - 1) == '`' ? " " : "");
            safe.append(Markdown.code(code.group(1)));
            done = code.end();
            safe.append(done < line.length() && Character.isLetterOrDigit(line.charAt(done)) ? " " : "");
        }
        safe.append(plain(line.substring(done)));
        return safe.toString()
                .strip()
                .replaceFirst("^[#+=-]", "\\\\$0")
                .replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2");
    }

    static String paragraphs(String text) {
        String[] pieces = text.split("(?m)^ *```.*$", -1);
        List<String> blocks = new ArrayList<>();
        for (int index = 0; index < pieces.length; index++) {
            if (index % 2 == 1) {
                blocks.add(Markdown.block("", pieces[index].replaceAll("^\\R|\\R\\z", "")));
            } else {
                Stream.of(HEADING.matcher(pieces[index]).replaceAll("\n$1\n").split("\\R\\s*\\R"))
                        .map(Prose::paragraph)
                        .forEach(blocks::add);
            }
        }
        return Markdown.paragraphs(blocks.toArray(String[]::new));
    }

    private static String paragraph(String text) {
        return text.lines()
                .map(String::strip)
                .map(line -> {
                    Matcher bullet = BULLET.matcher(line);
                    return bullet.lookingAt() ? "- " + line(line.substring(bullet.end())) : line(line);
                })
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    private static String plain(String text) {
        String bare = LAYOUT.matcher(EMPHASIS.matcher(LINK.matcher(text).replaceAll("$1 ($2)"))
                        .replaceAll(""))
                .replaceAll(" ");
        String safe = Markdown.prose(EDGE + bare + EDGE);
        String piece = safe.substring(1, safe.length() - 1);
        return piece.startsWith("`") ? " " + piece : piece;
    }
}
