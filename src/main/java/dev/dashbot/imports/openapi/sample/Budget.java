package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.sample.schema.SchemaValidator;

/** The work left for one sample, so that no schema takes unbounded time or memory. A unit is about one JSON value. */
final class Budget {
    /** Far more than a real body takes, and enough for an array of a thousand small objects. */
    private static final int UNITS = 200_000;

    private static final int CHARACTERS_IN_A_UNIT = 20;

    private static final int VALIDATOR_STEPS_IN_A_UNIT = 2;

    private final SchemaValidator validator;
    private final long earlierSteps;
    private long spent;

    Budget(SchemaValidator validator) {
        this.validator = validator;
        this.earlierSteps = validator.steps();
    }

    void spend(int units) {
        spent += units;
    }

    void spendOn(JsonNode value) {
        spend(1 + (value.isTextual() ? value.asText().length() / CHARACTERS_IN_A_UNIT : 0));
        value.forEach(this::spendOn);
    }

    /** Half is kept back for finishing what is required. */
    boolean allowsExtras() {
        return left() > UNITS / 2;
    }

    boolean isSpent() {
        return left() <= 0;
    }

    private long left() {
        return UNITS - spent - (validator.steps() - earlierSteps) / VALIDATOR_STEPS_IN_A_UNIT;
    }
}
