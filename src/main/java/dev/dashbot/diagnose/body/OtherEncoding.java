package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import java.util.regex.Pattern;

/** The API refuses a well-labelled body's type and names no other: JSON and forms are each other's usual alternative. */
final class OtherEncoding implements Rule.Guess {
    private static final Pattern WANTS_JSON = Pattern.compile(
            "(?i)(?:invalid|malformed|expected|valid|must be|parse)\\W{1,3}JSON|JSON.{0,20}(?:pars|decod|expected|required)");

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Reaction reaction = inquiry.reaction();
        String sent = setup.mediaType();
        boolean isJson = sent.equals(MediaTypes.JSON);
        boolean isTokenCall = isJson && setup.bodyText().contains("\"grant_type\"");
        if (reaction.is(415) || (reaction.refusesInput() && (isTokenCall || (!isJson && reaction.says(WANTS_JSON))))) {
            String other = isJson ? MediaTypes.FORM : MediaTypes.JSON;
            Bodies.as(other, setup)
                    .filter(mended -> !mended.mediaType().equals(sent))
                    .ifPresent(mended -> inquiry.fix(
                            "other_encoding",
                            "The API doesn't take this body as %s. %s"
                                    .formatted(
                                            inquiry.quote(sent),
                                            isTokenCall
                                                    ? "OAuth 2 token endpoints take a form."
                                                    : "Try the same fields as " + Bodies.name(other) + "."),
                            mended));
        }
    }
}
