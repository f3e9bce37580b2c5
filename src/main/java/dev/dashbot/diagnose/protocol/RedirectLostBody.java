package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A 301 or 302 turned a POST into a GET. */
final class RedirectLostBody implements Rule {
    static final String CODE = "redirect_lost_post";

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        List<Exchange.Redirect> redirects = reaction.exchange().redirects();
        Exchange.Redirect turn = redirects.stream()
                .filter(redirect -> redirect.status() <= 303)
                .findFirst()
                .orElse(null);
        if (turn == null
                || turn.status() == 303
                || !reaction.exchange().sent().method().equals("POST")) {
            return;
        }
        String end = redirects.get(redirects.size() - 1).url();
        String lead =
                "The API answered the `POST` with a %d to %s, and following that turns it into a `GET` with no body. "
                        .formatted(turn.status(), inquiry.quote(end));
        Optional<Target> to = Target.tryParse(end);
        if (reaction.isAccepted() && turn.status() == 301) {
            inquiry.remark(CODE, lead + "So this is the answer to a `GET`, and the data may not have been saved.");
        } else if ((reaction.refusesInput() || reaction.is(404, 405, 411, 415)) && !isAt(to, inquiry.setup())) {
            Optional<Setup> moved = to.flatMap(target -> Moves.to(target, inquiry.setup()));
            inquiry.fix(
                    CODE,
                    lead
                            + (moved.isPresent()
                                    ? "Post to that address directly."
                                    : "If you trust that address, put it in the URL yourself."),
                    moved);
        }
    }

    private static boolean isAt(Optional<Target> to, Setup setup) {
        Function<Target, String> address = target -> target.origin() + target.path();
        return to.map(address).equals(setup.target().map(address));
    }
}
