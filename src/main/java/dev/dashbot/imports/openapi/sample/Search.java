package dev.dashbot.imports.openapi.sample;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.dashbot.imports.openapi.sample.schema.JsonValues;
import dev.dashbot.imports.openapi.sample.schema.SchemaFault;
import dev.dashbot.imports.openapi.sample.schema.SchemaValidator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the candidates for one value, and keeps the best. */
final class Search {
    private static final int TAKEN_VALUES_IN_A_UNIT = 20;

    private final SchemaValidator validator;
    private final Budget budget;
    private final List<JsonNode> schemas;
    private final Set<Object> seen = new HashSet<>();
    private final List<JsonNode> taken;
    private @Nullable JsonNode valid;
    private @Nullable JsonNode miss;
    private JsonNode latest = NullNode.getInstance();

    Search(SchemaValidator validator, Budget budget, List<JsonNode> schemas, List<JsonNode> taken) {
        this.validator = validator;
        this.budget = budget;
        this.schemas = schemas;
        this.taken = taken;
        budget.spend(taken.size() / TAKEN_VALUES_IN_A_UNIT);
        taken.forEach(value -> seen.add(JsonValues.key(value)));
    }

    /** Takes a generated candidate, and says whether the search is over. */
    boolean offer(JsonNode value) {
        latest = value;
        if (miss == null) {
            miss = value;
        }
        return consider(value);
    }

    boolean offerAny(Stream<? extends JsonNode> values) {
        return values.anyMatch(this::offer);
    }

    /** Like {@link #offer}, for a value that is of no use unless it is valid. */
    boolean consider(JsonNode value) {
        if (valid == null && seen.add(JsonValues.key(value)) && faults(value).isEmpty()) {
            valid = value;
        }
        return isOver();
    }

    boolean isOver() {
        return valid != null || (miss != null && budget.isSpent());
    }

    boolean hasCandidate() {
        return miss != null;
    }

    List<SchemaFault> faults(JsonNode value) {
        budget.spendOn(value);
        return validator.faults(value, schemas);
    }

    JsonNode latest() {
        return latest;
    }

    Sample result() {
        if (valid != null) {
            return new Sample(valid, true);
        }
        return taken.stream()
                .limit(1)
                .filter(value -> faults(value).isEmpty())
                .map(value -> new Sample(value, true))
                .findFirst()
                .orElseGet(() -> new Sample(Objects.requireNonNullElse(miss, NullNode.getInstance()), false));
    }
}
