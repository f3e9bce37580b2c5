package dev.dashbot.diagnose.protocol;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** The Range header asks for bytes beyond the end. */
final class UnsatisfiableRange implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        String size = inquiry.reaction()
                .header("Content-Range")
                .filter(range -> range.matches("bytes \\*/\\d+"))
                .map(range -> ", which has " + range.substring("bytes */".length()) + " bytes")
                .orElse("");
        inquiry.setup()
                .header("Range")
                .filter(range -> inquiry.reaction().is(416))
                .ifPresent(range -> inquiry.fix(
                        "range",
                        "The range %s lies outside the resource%s. Ask for all of it."
                                .formatted(inquiry.quote(range), size),
                        inquiry.setup().withHeaderOff("Range")));
    }
}
