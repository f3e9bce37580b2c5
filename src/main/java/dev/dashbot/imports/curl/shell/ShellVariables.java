package dev.dashbot.imports.curl.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shell variables of a paste. A use becomes {@code {{NAME}}} wherever one Dashbot variable can stand for it. */
public final class ShellVariables {
    /** A Dashbot variable. Its name is the first group. */
    public static final Pattern REFERENCE = Pattern.compile("\\{\\{([\\w.$-]{1,200}+)}}");

    static final String NAME = "[A-Za-z_]\\w{0,199}+";

    private static final String UNASSIGNED = "the paste gives the shell variable %s no value";

    /** What a reference stands for: a value from the paste, or else the reason that there is none. */
    private record Meaning(@Nullable String value, String reason, int offset) {}

    private final Paste paste;
    private final Map<String, Meaning> assigned = new HashMap<>();
    private final Map<String, Meaning> referenced = new HashMap<>();
    private int placeholders;

    public ShellVariables(Paste paste) {
        this.paste = paste;
    }

    public void assign(String name, Word value) {
        Matcher alias = REFERENCE.matcher(value.text());
        Meaning aliased = alias.matches() ? referenced.get(alias.group(1)) : null;
        assigned.put(name, aliased != null ? aliased : new Meaning(resolve(value), "", value.offset()));
    }

    /** Records that the value comes from something that Dashbot does not run. */
    public void assignUnknown(String name, int offset, String reason) {
        assigned.put(name, new Meaning(null, reason, offset));
    }

    public Optional<String> value(String name) {
        return Optional.ofNullable(assigned.get(name)).map(Meaning::value);
    }

    /** The text for a use of the variable: a reference, or the value where a reference would mean something else. */
    public String use(String name, int offset) {
        Meaning meaning = assigned.get(name);
        if (meaning == null) {
            referenced.computeIfAbsent(name, unused -> new Meaning(null, UNASSIGNED.formatted(name), offset));
            return reference(name);
        }
        String value = meaning.value();
        Meaning earlier = referenced.getOrDefault(name, meaning);
        if (value == null) {
            if (earlier.value() != null) {
                return placeholder(name, offset, meaning.reason());
            }
        } else {
            paste.charge(offset, value.length());
            if (!value.equals(earlier.value()) || value.isEmpty() || value.contains("{{") || RawBytes.occurIn(value)) {
                return value;
            }
        }
        referenced.put(name, earlier);
        return reference(name);
    }

    /** A new variable that stands for text that only the user can supply. */
    public String placeholder(String stem, int offset, String reason) {
        placeholders++;
        String name = stem + "_" + placeholders;
        referenced.put(name, new Meaning(null, reason, offset));
        return reference(name);
    }

    /** The word with the paste's own values filled in, for where curl's reading of it depends on them. */
    public String resolve(Word word) {
        return REFERENCE.matcher(word.text()).replaceAll(found -> {
            Meaning meaning = referenced.get(found.group(1));
            String value = meaning == null ? found.group() : requireNonNullElse(meaning.value(), found.group());
            paste.charge(word.offset(), value.length());
            return Matcher.quoteReplacement(value);
        });
    }

    /** Whether the name came from the shell, as against braces that were in the text already. */
    public boolean isFromShell(String name) {
        return referenced.containsKey(name);
    }

    /** The value behind a reference that a request kept. Warns if the user has to supply it. */
    public Optional<String> valueOrWarn(String name) {
        Meaning meaning = referenced.get(name);
        if (meaning != null && meaning.value() == null) {
            paste.warn(
                    meaning.offset(),
                    "%s, so the request uses %s. Set that variable before sending."
                            .formatted(meaning.reason(), reference(name)));
        }
        return Optional.ofNullable(meaning).map(Meaning::value);
    }

    private static String reference(String name) {
        return "{{" + name + "}}";
    }
}
