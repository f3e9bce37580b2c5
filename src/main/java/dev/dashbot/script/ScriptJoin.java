package dev.dashbot.script;

import dev.dashbot.secret.ScriptText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Appends one script to another, so that both run as they would alone. */
public final class ScriptJoin {
    private static final Pattern RETURNS = Pattern.compile("(?<![\\w$.])return(?![\\w$]|\\s*:)");
    private static final Pattern DECLARES =
            Pattern.compile("(?<![\\w$.])(?:(?:const|let|var|class)(?![\\w$])|function(?:\\s*+\\*\\s*+|\\s++)[\\w$])");
    private static final Pattern AWAITS = Pattern.compile("(?<![\\w$.])await(?![\\w$])");
    private static final Pattern CONTROL =
            Pattern.compile("(?<![\\w$.])(?:if|for|while|switch|catch|with|await)\\s*+$");

    /** Longer than a keyword and the space after it. */
    private static final int LOOK_BACK = 40;

    private ScriptJoin() {}

    /** A first script that can return early, and a second that declares names, each go into a function of their own. */
    public static String of(String first, String second) {
        String outer = outerCode(second);
        boolean needsScope =
                DECLARES.matcher(outer).find() || RETURNS.matcher(outer).find();
        String end = needsScope ? enclosed(second) : second;
        if (first.isBlank()) {
            return end;
        }
        String start = first.stripTrailing();
        if (RETURNS.matcher(outerCode(start)).find()) {
            start = enclosed(start);
        }
        String code = ScriptText.codeOf(start).strip();
        boolean wouldRunOn = !code.isEmpty()
                && !code.endsWith(";")
                && !ScriptText.codeOf(end).matches("(?s)\\s*+[\\w$].*");
        return start + "\n\n" + (wouldRunOn ? ";" : "") + end;
    }

    /** It is not indented, which would change a text that spans lines. */
    private static String enclosed(String script) {
        boolean awaits = AWAITS.matcher(outerCode(script)).find();
        return (awaits ? "await (async () => {\n" : "(() => {\n") + script + "\n})();";
    }

    /** The script's code without its functions' bodies. */
    private static String outerCode(String script) {
        String code = ScriptText.codeOf(script);
        StringBuilder outer = new StringBuilder();
        Deque<Integer> parentheses = new ArrayDeque<>();
        int opened = 0;
        int depthInFunction = 0;
        char previous = ' ';
        for (int index = 0; index < code.length(); index++) {
            char character = code.charAt(index);
            if (depthInFunction > 0) {
                depthInFunction += character == '{' ? 1 : character == '}' ? -1 : 0;
            } else if (character == '{' && (previous == '>' || (previous == ')' && !isControl(code, opened)))) {
                depthInFunction = 1;
            } else {
                outer.append(character);
                if (character == '(') {
                    parentheses.push(index);
                } else if (character == ')' && !parentheses.isEmpty()) {
                    opened = parentheses.pop();
                }
            }
            previous = Character.isWhitespace(character) ? previous : character;
        }
        return outer.toString();
    }

    private static boolean isControl(String code, int parenthesis) {
        return CONTROL.matcher(code.substring(Math.max(0, parenthesis - LOOK_BACK), parenthesis))
                .find();
    }
}
