package dev.dashbot.explain;

import dev.dashbot.workspace.Exchange;
import java.util.List;

/** The answer came from another URL than the one that was asked. */
final class Redirection implements Point {
    @Override
    public List<Remark> about(Subject subject) {
        List<Exchange.Redirect> redirects = subject.evidence().exchange().redirects();
        if (redirects.isEmpty()) {
            return List.of();
        }
        List<Integer> statuses =
                redirects.stream().map(Exchange.Redirect::status).toList();
        boolean isPermanent = statuses.stream().allMatch(status -> status == 301 || status == 308);
        boolean becameGet = subject.method().equals("POST") && statuses.stream().anyMatch(status -> status <= 303);
        String message = "It was redirected to %s (by %s)."
                .formatted(
                        subject.quote(subject.url()),
                        Words.list(statuses.stream().map(String::valueOf).toList(), 5));
        return Remark.one(
                "redirected",
                Words.sentences(message, becameGet ? "That turned the POST into a GET with no body." : ""),
                isPermanent && subject.isAccepted() ? "The move is permanent, so put the new URL in the request." : "");
    }
}
