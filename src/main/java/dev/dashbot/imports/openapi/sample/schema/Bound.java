package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One end of the numbers that a schema allows. */
public record Bound(BigDecimal end, boolean isUpper, boolean isExclusive) {
    /** Reads both dialects: an exclusive bound is a flag beside the bound, or a number of its own. */
    public static List<Bound> of(JsonNode schema) {
        List<Bound> bounds = new ArrayList<>();
        for (boolean isUpper : List.of(false, true)) {
            JsonNode exclusive = schema.path(isUpper ? "exclusiveMaximum" : "exclusiveMinimum");
            JsonValues.number(schema.path(isUpper ? "maximum" : "minimum"))
                    .ifPresent(end -> bounds.add(new Bound(end, isUpper, exclusive.booleanValue())));
            JsonValues.number(exclusive).ifPresent(end -> bounds.add(new Bound(end, isUpper, true)));
        }
        return bounds;
    }

    public boolean includes(BigDecimal number) {
        int margin = isUpper ? end.compareTo(number) : number.compareTo(end);
        return isExclusive ? margin > 0 : margin >= 0;
    }
}
