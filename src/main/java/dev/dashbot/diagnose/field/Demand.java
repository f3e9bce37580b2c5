package dev.dashbot.diagnose.field;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What a field has to be. */
sealed interface Demand {
    /** {@code suggested} is a value that the spec gives, or a missing node. */
    record Present(JsonNode suggested) implements Demand {}

    /** {@code names} are those that would be allowed in its place. */
    record Absent(List<String> names) implements Demand {}

    /** As JSON Schema names it. */
    record Type(String name) implements Demand {}

    record OneOf(List<String> values) implements Demand {}

    record AtMost(long limit) implements Demand {}

    record AtLeast(long limit) implements Demand {}

    /** Repeated in a field whose name ends with "_confirmation". */
    record Confirmed() implements Demand {}

    /** In ISO 8601. */
    record Date(boolean hasTime) implements Demand {}
}
