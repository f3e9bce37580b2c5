package dev.dashbot.diagnose.body;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.workspace.Body;

/** A GraphQL operation's variables are nearly JSON, so it could not be sent. */
final class GraphQlVariables implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        if (inquiry.reaction().wasUnsendable() && setup.request().body() instanceof Body.GraphQl operation) {
            JsonText.read(operation.variables(), setup::fill)
                    .filter(json -> !json.flaws().isEmpty())
                    .ifPresent(json -> inquiry.fix(
                            "json_invalid",
                            "The GraphQL variables are not valid JSON: they have " + Texts.list(json.flaws()) + ".",
                            setup.withBody(
                                    new Body.GraphQl(operation.query(), json.text(), operation.operationName()))));
        }
    }
}
