package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.workspace.Row;
import java.util.Optional;

/** A conditional request names an old version, or the API wants one named. */
final class Precondition implements Rule {
    private static final String CODE = "precondition";
    private static final String IF_MATCH = "If-Match";

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Optional<String> sent = setup.header(IF_MATCH);
        Optional<String> current = inquiry.reaction().header("ETag").filter(tag -> !tag.contains("{{"));
        if (inquiry.reaction().is(428) && sent.isEmpty()) {
            Optional<String> value = current.or(() -> setup.request().headers().stream()
                    .filter(row -> row.isHeader(IF_MATCH))
                    .map(Row::value)
                    .findFirst());
            inquiry.fix(
                    CODE,
                    "The API changes this only if `If-Match` names the version that you have seen. "
                            + current.map(tag -> "Its `ETag` is " + inquiry.quote(tag) + " now.")
                                    .orElse("Take it from the `ETag` of a `GET`."),
                    value.map(tag -> setup.withHeader(IF_MATCH, tag)));
        } else if (inquiry.reaction().is(400, 412)
                && sent.filter(tag -> !tag.matches("\\*|.*\".*|.*\\{\\{.*")).isPresent()
                && current.map(tag -> tag.contains('"' + sent.get() + '"')).orElse(true)) {
            inquiry.fix(
                    CODE,
                    "The value of `If-Match` lacks its double quotes, which are part of an `ETag`.",
                    Slots.header(setup, IF_MATCH).map(slot -> slot.with(setup, '"' + slot.text(setup) + '"')));
        } else if (inquiry.reaction().is(412) && sent.isPresent() && !sent.equals(current)) {
            inquiry.fix(
                    CODE,
                    "The resource has changed since the version in `If-Match`, %s%s. Read it again first, or you may overwrite someone's change."
                            .formatted(
                                    inquiry.quote(sent.get()),
                                    current.map(tag -> ", and is at " + inquiry.quote(tag) + " now")
                                            .orElse("")),
                    current.flatMap(tag -> Slots.header(setup, IF_MATCH)
                            .flatMap(slot -> slot.mend(setup, old -> old.contains("{{") ? old : tag))));
        } else if (inquiry.reaction().is(412) && setup.header("If-None-Match").isPresent()) {
            inquiry.explain(
                    CODE,
                    "`If-None-Match` allows this only if the resource doesn't exist in that version, and it does.");
        } else if (inquiry.reaction().is(412)
                && setup.header("If-Unmodified-Since").isPresent()) {
            inquiry.explain(
                    CODE, "The resource has changed since the time in `If-Unmodified-Since`. Read it again first.");
        }
    }
}
