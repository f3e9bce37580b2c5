package dev.dashbot.run;

import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines of NAME=value, with comments, {@code export} and quotes. Nothing in a value is expanded. */
final class DotEnv {
    private static final Pattern BLANK = Pattern.compile("(?:\\s++|#[^\\n]*+)*+");
    private static final Pattern ENTRY = Pattern.compile("(?:export[ \\t]++)?([^\\s=#\"']++)[ \\t]*+="
            + "(?:[ \\t]*+\"((?:[^\"\\\\]++|\\\\(?s:.))*+)\"|[ \\t]*+'([^']*+)'|(?![ \\t]*+[\"'])((?:[^ \\t\\n]++|[ \\t]++(?!#))*+))"
            + "[ \\t]*+(?:#[^\\n]*+)?(?:\\n|\\z)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt\"\\\\$])");

    private DotEnv() {}

    static List<Variable> read(String file, String name) {
        String text = file.replace("\r\n", "\n");
        Map<String, Variable> variables = new LinkedHashMap<>();
        Matcher entry = ENTRY.matcher(text);
        for (int start = afterBlank(text, 0); start < text.length(); start = afterBlank(text, entry.end())) {
            if (!entry.region(start, text.length()).lookingAt()) {
                long line =
                        text.chars().limit(start).filter(code -> code == '\n').count() + 1;
                throw Problem.invalid(
                        "invalid_environment",
                        "%s has no NAME=value at line %d. Check its equals sign and its quotes.".formatted(name, line));
            }
            variables.put(entry.group(1), Variable.of(entry.group(1), value(entry)));
        }
        return List.copyOf(variables.values());
    }

    private static int afterBlank(String text, int start) {
        Matcher blank = BLANK.matcher(text).region(start, text.length());
        return blank.lookingAt() ? blank.end() : start;
    }

    private static String value(Matcher entry) {
        if (entry.group(2) == null) {
            return entry.group(3) != null ? entry.group(3) : entry.group(4).strip();
        }
        return ESCAPE.matcher(entry.group(2)).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
    }
}
