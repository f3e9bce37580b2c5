package dev.dashbot.explain;

import dev.dashbot.diagnose.HiddenError;
import java.util.List;

/** The status says success, and the body says otherwise. */
final class ErrorInBody implements Point {
    private static final List<String> PLACES =
            List.of("/errors/0/message", "/error/message", "/error", "/errors/0", "/message", "/errors");

    @Override
    public List<Remark> about(Subject subject) {
        return HiddenError.in(subject.response())
                .map(body -> {
                    String said = PLACES.stream()
                            .map(body::at)
                            .filter(node -> node.isTextual() || !node.isEmpty())
                            .findFirst()
                            .map(node -> node.isTextual() ? node.asText() : node.toString())
                            .orElse(body.toString());
                    String partial = body.path("data").valueStream().anyMatch(part -> !part.isNull())
                            ? " Part of `data` came all the same."
                            : "";
                    return Remark.one(
                            "hidden_error",
                            "The status is %d, but the body reports an error: %s.%s"
                                    .formatted(subject.response().status(), subject.quote(said), partial));
                })
                .orElse(List.of());
    }
}
