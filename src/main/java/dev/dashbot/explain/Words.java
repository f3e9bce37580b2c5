package dev.dashbot.explain;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Numbers, lists and lengths of time as people say them. */
final class Words {
    private Words() {}

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as "a, b and c", or "a, b and 5 more". */
    static String list(List<String> items, int limit) {
        return items.size() > limit + 1 ? Texts.some(items, limit, item -> item) : Texts.list(items);
    }

    /** Rounded to its largest unit. */
    static String seconds(long seconds) {
        if (seconds < 120 && seconds != 60) {
            return count(seconds, "second");
        } else if (seconds < 2 * 3600 && seconds != 3600) {
            return count(Math.round(seconds / 60.0), "minute");
        }
        return seconds < 2 * 86_400 && seconds != 86_400
                ? count(Math.round(seconds / 3600.0), "hour")
                : count(Math.round(seconds / 86_400.0), "day");
    }

    static String milliseconds(double time) {
        return time < 1000 ? Math.round(time) + " ms" : String.format(Locale.ROOT, "%.1f s", time / 1000);
    }

    /** Joins the sentences that are not empty. */
    static String sentences(String... sentences) {
        return Arrays.stream(sentences).filter(sentence -> !sentence.isEmpty()).collect(joining(" "));
    }
}
