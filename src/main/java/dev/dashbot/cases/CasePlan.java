package dev.dashbot.cases;

import dev.dashbot.workspace.Body;
import java.util.List;

/**
 * What running an action's cases needs. It holds credentials, and is stored sealed.
 *
 * @param body the original's, which is kept once, since it may be large
 */
public record CasePlan(Body body, List<Entry> entries) {
    /** {@code hasSameBody} says that the body, which is left out, is the plan's. */
    public record Entry(Case made, boolean hasSameBody) {}

    public static CasePlan of(Body body, List<Case> cases) {
        return new CasePlan(
                body,
                cases.stream()
                        .map(made -> made.request().body().equals(body)
                                ? new Entry(withBody(made, Body.NONE), true)
                                : new Entry(made, false))
                        .toList());
    }

    public List<Case> cases() {
        return entries.stream()
                .map(entry -> entry.hasSameBody() ? withBody(entry.made(), body) : entry.made())
                .toList();
    }

    private static Case withBody(Case made, Body body) {
        return made.withRequest(made.request().toBuilder().body(body).build());
    }
}
