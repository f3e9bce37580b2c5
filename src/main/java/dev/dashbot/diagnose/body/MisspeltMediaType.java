package dev.dashbot.diagnose.body;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.MediaTypes;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import java.util.List;
import java.util.Set;

/** The Content-Type is a slip away from a common one. */
final class MisspeltMediaType implements Rule {
    private static final List<String> COMMON =
            List.of(MediaTypes.JSON, MediaTypes.FORM, MediaTypes.MULTIPART, "application/xml", "text/plain");
    private static final Set<String> REAL = Set.of(
            "application/jsonl",
            "application/json5",
            "application/bson",
            "application/jose",
            "application/yaml",
            "application/toml",
            "application/sql",
            "application/ld+json");

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        String type = setup.mediaType();
        if (Bodies.isBlamed(inquiry) && !REAL.contains(type)) {
            NearMiss.of(type, COMMON)
                    .ifPresent(meant -> inquiry.fix(
                            "media_type_misspelt",
                            "The `Content-Type` %s is misspelt. It should be `%s`."
                                    .formatted(inquiry.quote(type), meant),
                            setup.withHeader(Setup.CONTENT_TYPE, meant)));
        }
    }
}
