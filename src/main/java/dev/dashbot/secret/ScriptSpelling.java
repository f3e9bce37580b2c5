package dev.dashbot.secret;

import dev.dashbot.base.Json;
import dev.dashbot.secret.ScriptText.Kind;
import java.util.Optional;

/** Spells a credential for its place in a script, so that it keeps its value and never becomes code. */
final class ScriptSpelling {
    private final String oldScript;
    private final ScriptText oldText;

    /** A credential that stands in the same kind of place in {@code oldScript} keeps the user's own spelling. */
    ScriptSpelling(String oldScript) {
        this.oldScript = oldScript;
        this.oldText = new ScriptText(oldScript);
    }

    /** {@code place} is empty in code. */
    String of(Placeholders.Hidden hidden, Optional<Kind> place) {
        String spelling = hidden.spelling();
        for (int at = oldScript.indexOf(spelling); at >= 0; at = oldScript.indexOf(spelling, at + spelling.length())) {
            if (oldText.kindAt(at).equals(place)) {
                return spelling;
            }
        }
        String escaped =
                Json.escape(hidden.value()).replace("\u2028", "\\u2028").replace("\u2029", "\\u2029");
        return place.map(kind -> switch (kind) {
                    case DOUBLE_QUOTED -> escaped;
                    case SINGLE_QUOTED -> escaped.replace("'", "\\'");
                    case TEMPLATE -> escaped.replace("`", "\\`").replace("$", "\\$");
                    case COMMENT -> escaped.replace("*/", "*\\/");
                    case REGEX -> escaped.replaceAll("[\\^$.*+?()\\[\\]{}|/]", "\\\\$0");
                })
                .orElse("\"" + escaped + "\"");
    }
}
