package dev.dashbot.testgen;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.secret.ScriptText;
import java.util.regex.Pattern;

/** One test, as a script that can be appended to any other. */
public record TestScript(String name, String source) {
    /** What is invisible, reorders text, or is half of a pair. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    static TestScript of(String name, String statements) {
        String body = statements.indent(2).replaceAll("(?m)^ +$", "");
        return new TestScript(name, "ad.test(" + quote(name) + ", () => {\n" + body + "});");
    }

    /** As a JavaScript string. */
    static String quote(String text) {
        return UNSEEN.matcher(Json.write(text))
                .replaceAll(found ->
                        found.group().chars().mapToObj("\\\\u%04x"::formatted).collect(joining()));
    }

    /** Whether the script has a test of this name, edited or not, other than in a comment. */
    boolean isIn(String script) {
        String code = ScriptText.codeOf(script);
        return Pattern.compile("[\"'`]" + Pattern.quote(Json.escape(name)) + "[\"'`]")
                .matcher(script)
                .results()
                .anyMatch(found -> code.charAt(found.start()) != ' ');
    }
}
