package dev.dashbot.diagnose.body;

import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Body;
import java.util.regex.Pattern;

/** A GraphQL query is sent as the body itself. */
final class BareGraphQl implements Rule {
    private static final Pattern QUERY =
            Pattern.compile("\\s*+(?:(?:query|mutation)\\b[^{=]*+\\{|\\{\\s*+\\w++\\s*+[({}])");

    static boolean isQuery(Setup setup) {
        return QUERY.matcher(setup.bodyText()).lookingAt();
    }

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        if (Bodies.isBlamed(inquiry)
                && isQuery(setup)
                && (!setup.mediaType().equals("application/graphql")
                        || inquiry.reaction().is(415))) {
            inquiry.fix(
                    "graphql_bare",
                    "The body is a bare GraphQL query. Servers expect it inside JSON, as `{\"query\": …}`.",
                    setup.withBody(new Body.Text(Json.writePretty(Json.object().put("query", setup.bodyText()))))
                            .withHeader(Setup.CONTENT_TYPE, MediaTypes.JSON));
        }
    }
}
