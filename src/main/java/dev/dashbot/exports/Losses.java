package dev.dashbot.exports;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Warning;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what a file can't carry: one warning for each kind, naming what it concerns. */
final class Losses {
    private final Map<String, Set<String>> subjects = new LinkedHashMap<>();

    void add(String loss, String subject) {
        subjects.computeIfAbsent(loss, key -> new LinkedHashSet<>()).add(subject);
    }

    List<Warning> warnings() {
        return subjects.entrySet().stream()
                .map(loss -> new Warning(loss.getKey() + ": " + Texts.some(List.copyOf(loss.getValue())) + "."))
                .toList();
    }
}
