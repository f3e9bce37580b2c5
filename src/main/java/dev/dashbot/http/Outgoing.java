package dev.dashbot.http;

import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request as it goes on the wire. A null body is none at all, which differs from an empty one. */
@SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
public record Outgoing(String method, Target target, List<Row> headers, byte @Nullable [] body) {
    public Outgoing {
        headers = List.copyOf(headers);
    }

    public Optional<String> header(String name) {
        return Row.header(headers, name);
    }

    public Outgoing withTarget(Target target) {
        return new Outgoing(method, target, headers, body);
    }

    public Outgoing withHeaders(List<Row> headers) {
        return new Outgoing(method, target, headers, body);
    }

    /** Appends the header unless there is one of that name: what the user wrote wins. */
    public Outgoing withDefaultHeader(String name, String value) {
        return header(name).isPresent()
                ? this
                : withHeaders(Stream.concat(headers.stream(), Stream.of(Row.of(name, value)))
                        .toList());
    }

    /** Gives the first header of that name the value, or appends one. */
    public Outgoing withHeader(String name, String value) {
        List<Row> changed = new ArrayList<>(headers);
        for (int index = 0; index < changed.size(); index++) {
            if (changed.get(index).isHeader(name)) {
                changed.set(index, changed.get(index).withValue(value));
                return withHeaders(changed);
            }
        }
        return withDefaultHeader(name, value);
    }

    public Outgoing withoutHeaders(Predicate<Row> isRemoved) {
        return withHeaders(headers.stream().filter(isRemoved.negate()).toList());
    }
}
