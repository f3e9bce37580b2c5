package dev.dashbot.diagnose.body;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The API or the spec says which media types it takes, and the body has another. */
final class WantedMediaType implements Rule {
    static final String CODE = "media_type";

    private static final Pattern EXPECTS = Pattern.compile("(?i)content.?type|media.?type|expect|must be|only|support");

    @Override
    public void examine(Inquiry inquiry) {
        Reaction reaction = inquiry.reaction();
        if (!inquiry.setup().hasBody() || !(reaction.is(415) || reaction.refusesInput())) {
            return;
        }
        String sent = inquiry.setup().mediaType();
        String header = inquiry.request().method().equals("PATCH") ? "Accept-Patch" : "Accept-Post";
        List<String> announced = MediaTypes.in(reaction.header(header)
                .or(() -> reaction.header("Accept").filter(types -> reaction.is(415)))
                .orElse(""));
        List<String> specified = inquiry.background()
                .contract()
                .map(contract -> List.copyOf(contract.requestContent().keySet()))
                .orElse(List.of());
        if (!announced.isEmpty()) {
            compare(inquiry, announced, "the API says that it takes");
        } else if (!specified.isEmpty()) {
            compare(inquiry, specified, "the spec asks for");
        } else if (reaction.says(EXPECTS) && !reaction.text().contains("<html")) {
            List<String> named = MediaTypes.in(reaction.text());
            boolean wasRelabelled =
                    !reaction.sentHeader(Setup.CONTENT_TYPE).orElse("").contains(sent);
            if (!(named.contains(sent) && (wasRelabelled || !reaction.is(415)))) {
                compare(
                        inquiry,
                        named.stream().filter(type -> !type.equals(sent)).toList(),
                        "the API's error names");
            }
        }
    }

    private static void compare(Inquiry inquiry, List<String> wanted, String source) {
        Setup setup = inquiry.setup();
        String sent = setup.mediaType();
        if (wanted.isEmpty() || wanted.contains(sent) || wanted.stream().anyMatch(type -> type.contains("*"))) {
            return;
        }
        // A new label is a smaller change than a new encoding.
        Optional<Setup> mended = wanted.stream()
                .flatMap(type -> Bodies.as(type, setup).stream())
                .min(Comparator.comparing(
                        other -> !other.request().body().equals(setup.request().body())));
        inquiry.fix(
                CODE,
                "The body went out %s, and %s %s."
                        .formatted(
                                sent.isEmpty() ? "with no media type" : "as " + inquiry.quote(sent),
                                source,
                                Texts.some(wanted, 4, inquiry::quote)),
                mended);
    }
}
