package dev.dashbot.diagnose.outcome;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about the outcome. */
public final class OutcomeRules {
    public static final List<Rule> ALL = List.of(
            new BadCertificate(),
            new ShortTimeout(),
            new UnknownHost(),
            new NothingListens(),
            new FailedScript(),
            new FailedTests());

    /** These come last, and say only what the others have left unsaid. */
    public static final List<Rule> CLOSING =
            List.of(new SendError(), new ApiMessage(), new ErrorPage(), new StatusMeaning(), new SendWarnings());

    private OutcomeRules() {}
}
