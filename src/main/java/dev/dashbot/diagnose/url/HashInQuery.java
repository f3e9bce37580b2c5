package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** A {@code #} in a value cut the query short. */
final class HashInQuery implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        if (inquiry.reaction().refusesInput()) {
            Urls.repair(
                    inquiry,
                    "url_hash",
                    "The query has a `#`, and nothing from there on is sent. If it belongs to the value, write it as `%23`.",
                    Urls.inQuery(query -> query.startsWith("?") ? query.replace("#", "%23") : query));
        }
    }
}
