package dev.dashbot.imports.openapi.description;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers one import's flaws, so that a thousand of a kind make one warning. */
public final class Flaws {
    private static final int PLACES_NAMED = 5;
    private static final int CAUSES_NAMED = 3;
    private static final int PLACE_LENGTH = 120;

    private final Map<Flaw, Map<String, Set<String>>> placesByCause = new EnumMap<>(Flaw.class);

    public void add(Flaw flaw, String place) {
        add(flaw, place, "");
    }

    void add(Flaw flaw, String place, String cause) {
        Map<String, Set<String>> causes = placesByCause.computeIfAbsent(flaw, key -> new LinkedHashMap<>());
        boolean isNamed = causes.containsKey(cause) || causes.size() < CAUSES_NAMED;
        causes.computeIfAbsent(isNamed ? cause : "there are more faults of this kind", key -> new LinkedHashSet<>())
                .add(place);
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        placesByCause.forEach((flaw, causes) ->
                causes.forEach((cause, places) -> warnings.add(new Warning(flaw.word(list(places), cause)))));
        return warnings;
    }

    private static String list(Set<String> places) {
        return Texts.some(places, PLACES_NAMED, place -> Texts.shorten(place, PLACE_LENGTH));
    }
}
