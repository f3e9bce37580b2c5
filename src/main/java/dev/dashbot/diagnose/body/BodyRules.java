package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about the body, in order. */
public final class BodyRules {
    public static final List<Rule> ALL = List.of(
            new MisspeltMediaType(),
            new WrappedJson(),
            new NearlyJson(),
            new MalformedXml(),
            new GraphQlVariables(),
            new BareGraphQl(),
            new MultipartBoundary(),
            new WantedMediaType(),
            new MislabelledBody(),
            new UnsupportedCharset(),
            new OtherEncoding(),
            new MissingBody());

    private BodyRules() {}
}
