package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** The query starts with {@code &}, and so is part of the path. */
final class MissingQuestionMark implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (Urls.blamesPath(inquiry) && !inquiry.setup().url().contains("?")) {
            Urls.repair(
                    inquiry,
                    "url_no_question_mark",
                    "The parameters start with `&`, so they are read as part of the path. Start them with `?`.",
                    Urls.inPath(path -> path.replaceFirst("&(?=[\\w.-]++=)", "?")));
        }
    }
}
