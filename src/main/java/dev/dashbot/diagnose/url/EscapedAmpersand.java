package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** The URL was copied from HTML or JSON, with its ampersands still escaped. */
final class EscapedAmpersand implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (Urls.blamesQuery(inquiry)) {
            Urls.repair(
                    inquiry,
                    "url_escaped_ampersand",
                    "The query has an escaped ampersand, such as `&amp;`, which becomes part of the next parameter's name. Write a plain `&`.",
                    Urls.inQuery(query -> query.replaceAll("&(?:amp;)++|&#0?38;|\\\\u0026|\\\\&", "&")));
        }
    }
}
