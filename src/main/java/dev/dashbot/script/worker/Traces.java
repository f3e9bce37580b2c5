package dev.dashbot.script.worker;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells from a script's text whether it might change a built-in object. One can't if it only calls the built-ins, as in
 * {@code Date.now()}, and names no way to a prototype or the global object. Strings and comments count as code, which
 * errs on the safe side. It is no guard against a script that hides such a name on purpose.
 *
 * @param globals the names of the global object's properties
 */
record Traces(Set<String> globals) {
    /** These are made anew for each script, or can't be changed. */
    private static final Set<String> HARMLESS = Set.of("ad", "pm", "request", "undefined", "NaN", "Infinity");

    private static final Set<String> WAYS_IN = Set.of(
            "prototype",
            "__proto__",
            "getPrototypeOf",
            "constructor",
            "caller",
            "this",
            "globalThis",
            "eval",
            "Function",
            "Reflect",
            "Atomics",
            "FinalizationRegistry",
            "delete",
            "import");

    /** Group 2 is there if the name, or a method of it, is called. */
    private static final Pattern NAME = Pattern.compile("([\\w$]++)(?=((?:\\.\\w++)?\\()?)");

    boolean mayLeaveAny(String script) {
        Matcher name = NAME.matcher(script);
        while (name.find()) {
            String word = name.group(1);
            if (WAYS_IN.contains(word) || (name.start(2) < 0 && globals.contains(word) && !HARMLESS.contains(word))) {
                return true;
            }
        }
        return false;
    }
}
