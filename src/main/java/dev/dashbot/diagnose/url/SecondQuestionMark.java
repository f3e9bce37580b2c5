package dev.dashbot.diagnose.url;

import static java.util.stream.Collectors.joining;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.stream.Stream;

/** A parameter was appended with {@code ?} to a URL that had a query. */
final class SecondQuestionMark implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (Urls.blamesQuery(inquiry)) {
            Urls.repair(
                    inquiry,
                    "url_second_question_mark",
                    "The URL has a second `?`, so what follows it is read as part of the parameter before. Join parameters with `&`.",
                    Urls.inQuery(SecondQuestionMark::joined));
        }
    }

    /** A value that is a URL or a path may have a query of its own. */
    private static String joined(String query) {
        return Stream.of(query.replaceFirst("^\\?+", "?").split("&", -1))
                .map(pair -> pair.contains("/") ? pair : pair.replaceAll("(?<=.)\\?(?=[\\w.\\[\\]-]++=)", "&"))
                .collect(joining("&"));
    }
}
