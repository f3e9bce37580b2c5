package dev.dashbot.imports.collection;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The scripts that a request runs at one moment: its collection's, its folders' and its own, outermost first. */
public final class ScriptChain {
    public static final ScriptChain EMPTY = new ScriptChain(null, "", "");

    private static final Pattern AWAIT = Pattern.compile("\\bawait\\s");

    private final @Nullable ScriptChain earlier;
    private final String owner;
    private final String code;

    private ScriptChain(@Nullable ScriptChain earlier, String owner, String code) {
        this.earlier = earlier;
        this.owner = owner;
        this.code = code;
    }

    /** The chain with one more script, unless that is blank. */
    public ScriptChain then(String ownerName, String script) {
        return script.isBlank() ? this : new ScriptChain(this, ownerName, script);
    }

    /** One script. Of several, each is a function, so that its declarations and its {@code return} stay its own. */
    public String write(Harvest harvest) {
        List<ScriptChain> links = new ArrayList<>();
        for (ScriptChain link = this; link.earlier != null; link = link.earlier) {
            links.add(link);
        }
        if (links.size() <= 1) {
            harvest.count(code.length());
            return code;
        }
        Collections.reverse(links);
        return links.stream().map(link -> link.asFunction(harvest)).collect(joining("\n\n"));
    }

    /** The code is not indented, which would change its template strings. */
    private String asFunction(Harvest harvest) {
        String label = Texts.shorten(owner, 80).replaceAll("\\R", " ");
        String opening = awaitsAtTop() ? "await (async () => {" : "(() => {";
        String function = "// " + label + "\n" + opening + "\n" + code + "\n})();";
        harvest.count(function.length());
        return function;
    }

    /** Judged by looks: an await where there is no async function to hold it, or on a line that is not indented. */
    private boolean awaitsAtTop() {
        boolean hasAsync = code.contains("async");
        return code.lines()
                .filter(line -> !line.stripLeading().startsWith("//")
                        && AWAIT.matcher(line).find())
                .anyMatch(line -> !hasAsync || !(Character.isWhitespace(line.charAt(0)) || line.contains("async")));
    }
}
