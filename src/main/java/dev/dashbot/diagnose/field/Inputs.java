package dev.dashbot.diagnose.field;

import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.imports.openapi.description.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The named values in one part of a request. Values are JSON text as typed, where a variable may stand bare. */
sealed interface Inputs permits JsonInputs, RowInputs {
    /** Those of the body first. */
    static List<Inputs> of(Setup setup) {
        return Stream.<Inputs>concat(JsonInputs.of(setup).stream(), RowInputs.of(setup).stream())
                .toList();
    }

    Parameter.Location in();

    /** Of the values that are sent. */
    List<List<String>> paths();

    /** The path has to be one of {@link #paths}, as for the edits below. */
    String value(List<String> path);

    Setup withValue(List<String> path, String json);

    Setup withName(List<String> path, String name);

    Setup without(List<String> path);

    /** With a value that is not there yet; empty if there is no place for it. */
    Optional<Setup> with(List<String> path, String json);

    /** With the disabled row of that name switched on, if there is one. */
    default Optional<Setup> enabling(String name) {
        return Optional.empty();
    }
}
