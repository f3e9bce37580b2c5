package dev.dashbot.diagnose.credential;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scheme is mistyped, or not parted from the token by one space. */
final class MisspeltScheme implements Rule {
    private static final Pattern START = Pattern.compile("^(?:([A-Za-z]{4,8})(?:[:=] *| )|(Bearer))(?=\\S)");
    private static final List<String> SCHEMES = List.of("Bearer", "Basic", "Token");

    @Override
    public void examine(Inquiry inquiry) {
        Credentials.authorization(inquiry).ifPresent(slot -> {
            Matcher start = START.matcher(slot.filled(inquiry.setup()));
            if (!start.find()) {
                return;
            }
            String typed = start.group();
            String word = requireNonNullElse(start.group(1), "Bearer");
            // GitHub and others spell this one in lower case.
            String scheme =
                    word.equals("token") ? word : NearMiss.of(word, SCHEMES).orElse(word);
            if (SCHEMES.contains(scheme) && !typed.equals(scheme + " ")) {
                inquiry.fix(
                        "scheme_misspelt",
                        "The `Authorization` header has to start with exactly `%s` and one space, and is spelt otherwise."
                                .formatted(scheme),
                        slot.mend(
                                inquiry.setup(),
                                value -> value.startsWith(typed)
                                        ? scheme + " " + value.substring(typed.length())
                                        : value));
            }
        });
    }
}
