package dev.dashbot.assistant.action;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Fields;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Revisioned;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What actions can change, as a value: applying one gives a new draft and saves nothing.
 *
 * @param selected the thread's request; null in the global thread
 * @param spec the stored spec that the actions import from, if there is one
 * @param created the requests to create
 */
public record Draft(
        @Nullable Request selected,
        Variables variables,
        @Nullable Spec spec,
        List<Request> created) {
    public Draft(@Nullable Request selected, Variables variables, @Nullable Spec spec) {
        this(selected, variables, spec, List.of());
    }

    /** The selected request. Throws a {@link Problem} in the global thread. */
    Request request() {
        if (selected == null) {
            throw Problem.invalid("no_request", "It edits a request, and this thread has none.");
        }
        return selected;
    }

    Draft with(Request.Builder request) {
        return new Draft(request.build(), variables, spec, created);
    }

    /** Swaps in an edit of the global or the active environment. */
    Draft with(Environment environment) {
        return new Draft(selected, variables.with(environment), spec, created);
    }

    Draft withSpec(@Nullable Spec spec) {
        return new Draft(selected, variables, spec, created);
    }

    Draft withCreated(Request request) {
        return new Draft(
                selected,
                variables,
                spec,
                Stream.concat(created.stream(), Stream.of(request)).toList());
    }

    /** Every field of what exists, by a path that starts with its owner's id. */
    Map<String, JsonNode> fields() {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        Stream.<Revisioned<?>>concat(Stream.ofNullable(selected), variables.environments().stream())
                .forEach(owner ->
                        Fields.of(owner).forEach((path, value) -> fields.put(owner.id() + " " + path, value)));
        return fields;
    }
}
