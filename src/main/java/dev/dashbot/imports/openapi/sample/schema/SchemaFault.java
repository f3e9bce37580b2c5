package dev.dashbot.imports.openapi.sample.schema;

import java.util.List;
import java.util.stream.Stream;

/** One way in which a value breaks its schema. The path holds property names and array indexes, outermost first. */
public record SchemaFault(List<String> path, String keyword, String message) {

    SchemaFault under(String step) {
        return new SchemaFault(Stream.concat(Stream.of(step), path.stream()).toList(), keyword, message);
    }
}
