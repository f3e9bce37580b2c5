package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** The URL was copied from a sentence or from code, with the mark that followed it. */
final class StrayPathEnd implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        if (inquiry.reaction().is(404)) {
            Urls.repair(
                    inquiry,
                    "url_stray_end",
                    "The path ends with a punctuation mark that was probably copied along. Remove it.",
                    Urls.inPath(path -> path.contains("(") ? path : path.replaceFirst("(?<=[\\w}])[.,;)\"'`]+$", "")));
        }
    }
}
