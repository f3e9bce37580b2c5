package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;

/** The work left for one sample, so that no schema takes unbounded time or memory. A unit is about one JSON value. */
final class Budget {
    /** A hundred times what a large real body takes. */
    private static final int UNITS = 200_000;

    private static final int CHARACTERS_IN_A_UNIT = 20;

    private long left = UNITS;

    void spend(int units) {
        left -= units;
    }

    void spendOn(JsonNode value) {
        spend(1 + (value.isTextual() ? value.asText().length() / CHARACTERS_IN_A_UNIT : 0));
        value.forEach(this::spendOn);
    }

    /** Half is kept back for finishing what is required. */
    boolean allowsExtras() {
        return left > UNITS / 2;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
