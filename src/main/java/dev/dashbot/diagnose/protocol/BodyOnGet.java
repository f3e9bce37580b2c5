package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import java.util.regex.Pattern;

/** A GET carries a body, which many servers ignore or refuse. */
final class BodyOnGet implements Rule.Guess {
    private static final String CODE = "body_on_get";
    private static final Pattern REFUSES_BODY = Pattern.compile(
            "(?i)(?:not|n't|no|unexpected)\\b.{0,30}\\bbody|body.{0,20}not (?:allowed|permitted|supported)");

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Reaction reaction = inquiry.reaction();
        if (!setup.request().method().equals("GET")
                || !setup.hasBody()
                || !(reaction.refusesInput() || reaction.is(404, 405, 413))) {
            return;
        }
        Request.Operation operation = setup.request().operation();
        if ((operation != null && operation.method().equals("GET"))
                || reaction.says(REFUSES_BODY)
                || setup.bodyText().strip().equals("{}")) {
            inquiry.fix(
                    CODE, "This `GET` has a body, which the API doesn't take. Remove it.", setup.withBody(Body.NONE));
        } else if (!(setup.request().body() instanceof Body.GraphQl) || reaction.is(400, 404, 405)) {
            inquiry.fix(
                    CODE,
                    "This is a `GET` with a body, which most servers ignore or refuse. It was probably meant as a `POST`.",
                    setup.with(builder -> builder.method("POST")));
        }
    }
}
