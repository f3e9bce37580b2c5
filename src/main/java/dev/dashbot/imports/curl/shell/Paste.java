package dev.dashbot.imports.curl.shell;

import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Warning;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The text being imported, and what there is to say about places in it. A message never quotes an argument's value. */
public final class Paste {
    /** More than anyone reads. */
    private static final int MAX_WARNINGS = 100;

    /** Variables and URL patterns multiply text. This lets the largest paste be copied a few times, and no more. */
    private static final long MAX_COPIED_CHARACTERS = 4L * Limits.MAX_BYTES;

    private static final Pattern BARE_LINE_FEED = Pattern.compile("(?<!\r)\n");

    private final String text;
    private final LineIndex lines;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private long copiedCharacters;

    public Paste(String pasted) {
        text = hasWindowsLineEnds(pasted) ? pasted.replace("\r\n", "\n") : pasted;
        lines = new LineIndex(text);
    }

    String text() {
        return text;
    }

    public Problem error(int offset, String cause, String remedy) {
        int column = text.codePointCount(text.lastIndexOf('\n', offset - 1) + 1, offset) + 1;
        return Problem.invalid(
                "invalid_curl",
                "The cURL command can't be read at line %d, column %d: %s. %s."
                        .formatted(lines.lineOf(offset), column, cause, remedy));
    }

    public void warn(int offset, String message) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(new Warning("Line " + lines.lineOf(offset) + ": " + message));
        } else if (warnings.size() == MAX_WARNINGS) {
            warnings.add(new Warning("There are more warnings than these. Import fewer commands at once to see them."));
        }
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Accounts for text that is made by repeating other text, and refuses a paste that multiplies beyond reason. */
    public void charge(int offset, long characters) {
        copiedCharacters += characters;
        if (copiedCharacters > MAX_COPIED_CHARACTERS) {
            throw error(
                    offset,
                    "with its commands, variables and URLs expanded, the paste is far over the limit of 64 MiB",
                    "Import fewer commands or URLs at once");
        }
    }

    /** A multipart body written out in full needs its carriage returns, whoever put them there. */
    private static boolean hasWindowsLineEnds(String text) {
        return text.contains("\r\n") && !BARE_LINE_FEED.matcher(text).find() && !text.contains("boundary=");
    }
}
