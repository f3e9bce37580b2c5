package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Body;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A multipart body written as text doesn't match the boundary in its Content-Type, or lacks the line ends that it needs. */
final class MultipartBoundary implements Rule {
    private static final Pattern FIRST_LINE = Pattern.compile("\\s*--([\\w'()+,./:=?-]{1,70})\\r?\\n(?i:Content-)");

    @Override
    public void examine(Inquiry inquiry) {
        Matcher first = FIRST_LINE.matcher(inquiry.setup().bodyText());
        if (!Bodies.isBlamed(inquiry) || !first.lookingAt()) {
            return;
        }
        String boundary = first.group(1);
        Setup setup = inquiry.setup();
        if (!setup.header(Setup.CONTENT_TYPE)
                .flatMap(type -> HttpSyntax.parameter(type, "boundary"))
                .equals(Optional.of(boundary))) {
            String type = setup.mediaType().startsWith("multipart/") ? setup.mediaType() : MediaTypes.MULTIPART;
            inquiry.fix(
                    "multipart_boundary",
                    "The body's parts are divided by %s, and `Content-Type` doesn't name that boundary, so the API finds none of them."
                            .formatted(inquiry.quote(boundary)),
                    setup.withHeader(
                            Setup.CONTENT_TYPE,
                            type + "; boundary=" + (HttpSyntax.isToken(boundary) ? boundary : '"' + boundary + '"')));
        }
        if (!setup.bodyText().contains("\r")) {
            inquiry.fix(
                    "multipart_line_ends",
                    "The lines of a multipart body have to end with CR LF, and these end with LF alone.",
                    inquiry.setup().withBody(new Body.Text(setup.bodyText().replace("\n", "\r\n"))));
        }
    }
}
