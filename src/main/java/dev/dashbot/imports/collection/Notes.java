package dev.dashbot.imports.collection;

import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Warning;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers warnings, so that a fault that a thousand requests share is told once. */
public final class Notes {
    private static final int MAX_NAMED = 5;
    private static final int MAX_NAME_LENGTH = 60;

    /** Clients name a request by its URL, whose query and user information may hold credentials. */
    private static final Pattern PRIVATE_PARTS = Pattern.compile("(?s)[?#](?=\\S).*|[^\\s/@]*:[^\\s/]*@");

    private final Map<String, Subjects> byMessage = new LinkedHashMap<>();

    /**
     * Adds a subject to a warning.
     *
     * @param message a sentence without its full stop that leads to a list; it holds nothing from the file
     * @param subject the name of what it concerns
     */
    public void add(String message, String subject) {
        byMessage.computeIfAbsent(message, first -> new Subjects()).add(subject);
    }

    List<Warning> warnings() {
        return byMessage.entrySet().stream()
                .map(note -> new Warning(note.getKey() + ": " + note.getValue().describe() + "."))
                .toList();
    }

    private static final class Subjects {
        private final Set<String> names = new LinkedHashSet<>();

        void add(String name) {
            names.add(name);
        }

        String describe() {
            return Texts.some(names, MAX_NAMED, Subjects::quoted);
        }

        private static String quoted(String name) {
            String shown = PRIVATE_PARTS.matcher(Texts.shorten(name, 1000)).replaceAll("");
            return Json.write(Texts.shorten(shown, MAX_NAME_LENGTH));
        }
    }
}
