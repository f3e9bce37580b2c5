package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about the URL, in order. */
public final class UrlRules {
    public static final List<Rule> ALL = List.of(
            new PastedUrl(),
            new DoubledOrigin(),
            new MalformedScheme(),
            new HttpsToPlainPort(),
            new HttpToSecurePort(),
            new ColonParameter(),
            new UnfilledPathParameter(),
            new SpaceInUrl(),
            new DoubledSlash(),
            new DoubledBasePath(),
            new EscapedAmpersand(),
            new SecondQuestionMark(),
            new MissingQuestionMark(),
            new DoubleEncoding(),
            new PaddedParameter(),
            new SpecPath(),
            new RepeatedParameter(),
            new SuggestedPath(),
            new HashInQuery(),
            new PlusInQuery(),
            new QuotedParameter(),
            new StrayPathEnd(),
            new TrailingSlash(),
            new MisspeltHost());

    private UrlRules() {}
}
