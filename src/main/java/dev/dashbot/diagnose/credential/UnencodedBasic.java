package dev.dashbot.diagnose.credential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Auth;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Basic credentials were written by hand: not in Base64, or with the line break that {@code echo} adds. */
final class UnencodedBasic implements Rule {
    private static final String CODE = "basic_unencoded";
    private static final Pattern PAIR = Pattern.compile("(?:(?i:Basic) )?([^:\\s]+):(.*)");

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Credentials.authorization(inquiry).ifPresent(slot -> {
            String value = slot.filled(setup);
            boolean isBasic =
                    value.startsWith("Basic ") || Challenge.of(inquiry).offers("Basic");
            Matcher typed = PAIR.matcher(slot.text(setup));
            Optional<String> decoded = Credentials.basicPair(Credentials.withoutScheme(value));
            if (isBasic && PAIR.matcher(value).matches()) {
                inquiry.fix(
                        CODE,
                        "The `Authorization` header has the user name and password in plain text, and Basic needs them in Base64.",
                        typed.matches()
                                ? Optional.of(setup.withoutHeader(Setup.AUTHORIZATION)
                                        .withAuth(new Auth.Basic(typed.group(1), typed.group(2))))
                                : slot.mend(
                                        setup,
                                        text -> text.contains("{{") ? text : encoded(Credentials.withoutScheme(text))));
            } else if (isBasic && decoded.filter(pair -> pair.endsWith("\n")).isPresent()) {
                inquiry.fix(
                        CODE,
                        "The Base64 in the `Authorization` header has a line break after the password, as `echo` without `-n` leaves it. Encode it without.",
                        slot.mend(
                                setup,
                                text -> text.equals(value)
                                        ? encoded(decoded.get().stripTrailing())
                                        : text));
            }
        });
    }

    private static String encoded(String pair) {
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
    }
}
