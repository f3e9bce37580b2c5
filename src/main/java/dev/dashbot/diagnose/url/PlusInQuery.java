package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** A plus sign in a time zone, a phone number or an address, which servers decode as a space. */
final class PlusInQuery implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        if (inquiry.reaction().refusesInput()) {
            Urls.repair(
                    inquiry,
                    "url_plus",
                    "A value in the query has a `+`, which the server reads as a space. Write it as `%2B`.",
                    Urls.inQuery(query -> query.replaceAll(
                            "(?<=\\d)\\+(?=\\d\\d:?\\d\\d(?:&|$))|(?<==)\\+(?=\\d)|\\+(?=[\\w.-]*+(?:@|%40))", "%2B")));
        }
    }
}
