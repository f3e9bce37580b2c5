package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about HTTP itself, in order. */
public final class ProtocolRules {
    public static final List<Rule> ALL = List.of(
            new RedirectLostBody(),
            new UnfollowedRedirect(),
            new LoginPage(),
            new MisspeltMethod(),
            new MethodNotAllowed(),
            new BodyOnGet(),
            new NotAcceptable(),
            new Precondition(),
            new UnsatisfiableRange(),
            new RateLimit());

    private ProtocolRules() {}
}
