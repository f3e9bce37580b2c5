package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.http.HttpSyntax;

/** The Content-Type names a charset other than the UTF-8 that Dashbot sends. */
final class UnsupportedCharset implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        setup.header(Setup.CONTENT_TYPE)
                .flatMap(type -> HttpSyntax.parameter(type, "charset"))
                .filter(charset -> inquiry.reaction().is(415)
                        && (!charset.equalsIgnoreCase("utf-8") || MediaTypes.isJson(setup.mediaType())))
                .ifPresent(charset -> inquiry.fix(
                        "charset",
                        "The `Content-Type` adds the charset %s, which some servers refuse. The body is UTF-8 in any case, so leave it out."
                                .formatted(inquiry.quote(charset)),
                        setup.withHeader(Setup.CONTENT_TYPE, setup.mediaType())));
    }
}
