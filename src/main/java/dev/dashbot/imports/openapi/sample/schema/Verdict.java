package dev.dashbot.imports.openapi.sample.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What checking one value against one schema has found so far. */
final class Verdict {
    /** More than anyone reads. */
    private static final int MAX_FAULTS = 100;

    private final Set<SchemaFault> faults = new LinkedHashSet<>();

    /** The property names or indexes that some keyword has described, which {@code unevaluated…} leaves alone. */
    private final Set<String> evaluated = new HashSet<>();

    boolean isValid() {
        return faults.isEmpty();
    }

    List<SchemaFault> faults() {
        return List.copyOf(faults);
    }

    boolean hasEvaluated(String member) {
        return evaluated.contains(member);
    }

    void fail(String keyword, String message) {
        add(new SchemaFault(List.of(), keyword, message));
    }

    void failAt(String member, String keyword, String message) {
        add(new SchemaFault(List.of(member), keyword, message));
    }

    /** Takes in the verdict of another schema on the same value. */
    void include(Verdict other) {
        other.faults.forEach(this::add);
        evaluated.addAll(other.evaluated);
    }

    void includeMember(String member, Verdict other) {
        other.faults.forEach(fault -> add(fault.under(member)));
        evaluated.add(member);
    }

    /** Checks a size against a pair of keywords such as {@code minItems} and {@code maxItems}. */
    void checkSize(int size, JsonNode schema, String measure, String unit) {
        int least = JsonValues.count(schema.path("min" + measure), 0);
        int most = JsonValues.count(schema.path("max" + measure), Integer.MAX_VALUE);
        if (size < least) {
            fail("min" + measure, "has too few " + unit + ": the least is " + least);
        }
        if (size > most) {
            fail("max" + measure, "has too many " + unit + ": the most is " + most);
        }
    }

    private void add(SchemaFault fault) {
        if (faults.size() < MAX_FAULTS) {
            faults.add(fault);
        }
    }
}
