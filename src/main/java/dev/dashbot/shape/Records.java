package dev.dashbot.shape;

import java.util.Optional;
import java.util.stream.Stream;

/** The shape of a body that holds JSON: as one document, as lines, or as the data of events. */
public final class Records {
    private Records() {}

    /** Lines and events count as a list's items. Empty if there is no JSON, or a document is broken. */
    public static Optional<Shape> shape(Format format, String text) {
        return switch (format) {
            case JSON -> Shape.of(text);
            case JSON_LINES -> Optional.of(Shape.ofItems(Stream.of(text)));
            case EVENTS ->
                Optional.of(Shape.ofItems(eventData(text)))
                        .filter(list -> list.items().isPresent());
            default -> Optional.empty();
        };
    }

    private static Stream<String> eventData(String text) {
        return text.lines()
                .filter(line -> line.startsWith("data:{") || line.startsWith("data: {"))
                .map(line -> line.substring("data:".length()));
    }
}
