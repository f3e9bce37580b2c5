package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import java.util.List;
import java.util.Optional;

/** The Content-Type says one thing, and the body is another. */
final class MislabelledBody implements Rule {
    private static final String CODE = "media_type_mismatch";

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        String declared = setup.mediaType();
        String actual = Bodies.actualType(setup);
        boolean fits = declared.equals(actual)
                || (actual.equals(MediaTypes.JSON)
                        && declared.contains("json")
                        && !inquiry.reaction().is(415))
                || (actual.endsWith("xml") && declared.matches(".*(?:xml|html)"))
                || (actual.equals(MediaTypes.MULTIPART) && declared.startsWith("multipart/"));
        if (!Bodies.isBlamed(inquiry)
                || actual.isEmpty()
                || fits
                || inquiry.hasFound(WantedMediaType.CODE)
                || isSpecified(inquiry, declared)) {
            return;
        }
        String lead = "The body is %s, but %s. "
                .formatted(
                        Bodies.name(actual),
                        declared.isEmpty()
                                ? "it went out with no `Content-Type`"
                                : "its `Content-Type` says " + inquiry.quote(declared));
        // An API that refuses the content rather than the label has taken the label.
        Optional<Setup> converted = Optional.of(declared)
                .filter(type -> !inquiry.reaction().is(415)
                        && (MediaTypes.isJson(type)
                                || (type.equals(MediaTypes.MULTIPART) && actual.equals(MediaTypes.FORM))))
                .flatMap(type -> Bodies.as(type, setup));
        if (converted.isPresent()) {
            inquiry.fix(CODE, lead + "Send the same fields as " + Bodies.name(declared) + ".", converted);
        } else {
            inquiry.fix(CODE, lead + "Label it `" + actual + "`.", setup.withHeader(Setup.CONTENT_TYPE, actual));
        }
    }

    /** Whether the label is one that the API asks for, on a body that it can describe. */
    private static boolean isSpecified(Inquiry inquiry, String declared) {
        Reaction reaction = inquiry.reaction();
        boolean isAnnounced = MediaTypes.in(reaction.header("Accept-Patch").orElse("") + " "
                        + reaction.header("Accept-Post").orElse(""))
                .contains(declared);
        boolean isInSpec = inquiry.background()
                .contract()
                .filter(contract -> contract.requestContent().containsKey(declared))
                .isPresent();
        return (isAnnounced || isInSpec)
                && !List.of(MediaTypes.JSON, MediaTypes.FORM, MediaTypes.MULTIPART)
                        .contains(declared);
    }
}
