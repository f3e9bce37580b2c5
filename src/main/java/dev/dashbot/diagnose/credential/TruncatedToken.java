package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Slot;
import java.util.regex.Pattern;

/** A token was copied from a place that showed only a part of it. */
final class TruncatedToken implements Rule {
    private static final Pattern CUT =
            Pattern.compile("eyJ[\\w-]++\\.eyJ[\\w-]++|[\\w.-]{4,}?(?:\\.{3}|…|\\*{4,}|•{3,})[\\w-]*+");

    @Override
    public void examine(Inquiry inquiry) {
        for (Slot slot : Credentials.suspects(inquiry)) {
            if (Credentials.areRefused(inquiry)
                    && CUT.matcher(Credentials.withoutScheme(slot.filled(inquiry.setup())))
                            .matches()) {
                inquiry.explain(
                        "credential_truncated",
                        Texts.capitalised(inquiry.name(slot))
                                + " holds only a part of a credential: it is cut short or partly hidden. Copy it again, whole.");
            }
        }
    }
}
