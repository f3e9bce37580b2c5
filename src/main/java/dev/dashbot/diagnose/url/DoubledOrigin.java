package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** The scheme, or the whole base URL, stands twice: a variable holds what the URL also spells out. */
final class DoubledOrigin implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (inquiry.reaction().status() == 0 || Urls.blamesPath(inquiry)) {
            Urls.repair(
                    inquiry,
                    "url_doubled_scheme",
                    "The URL has its scheme twice, so the second one is read as the host. Keep one.",
                    url -> url.replaceFirst("(?i)^\\s*(?:https?://)+(?=https?://)", ""));
            Urls.repair(
                    inquiry,
                    "url_doubled_origin",
                    "The URL has its base address twice. Keep one.",
                    url -> url.replaceFirst("(?i)^(https?://[^?#]{1,200}?)/?\\1", "$1"));
        }
    }
}
