package dev.dashbot.explain;

import dev.dashbot.diagnose.Evidence;
import dev.dashbot.workspace.Exchange;
import java.util.List;

/**
 * What matters in a response.
 *
 * @param gist the body in a few words of Markdown, such as "a list of 3 items"; empty without a response
 * @param remarks the most pressing first
 */
public record Explanation(String gist, List<Remark> remarks) {
    private static final List<Point> POINTS = List.of(
            new ErrorInBody(),
            new TestResults(),
            new SpecialStatus(),
            new FailedItems(),
            new JsonBody(),
            new OtherBody(),
            new SpecDeparture(),
            new Pagination(),
            new Deprecation(),
            new RateLimit(),
            new Slowness(),
            new Redirection(),
            new Irregularities(),
            new Caching());

    public static Explanation of(Evidence evidence) {
        Exchange.Response response = evidence.exchange().response();
        if (response == null) {
            return new Explanation("", List.of());
        }
        Subject subject = new Subject(evidence, response);
        return new Explanation(
                Gist.of(subject),
                POINTS.stream().flatMap(point -> point.about(subject).stream()).toList());
    }
}
