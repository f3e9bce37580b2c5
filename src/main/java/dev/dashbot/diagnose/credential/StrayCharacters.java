package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A credential was pasted with quotes, brackets, spaces or a line break, in the request or in its variable. */
final class StrayCharacters implements Rule {
    private static final Pattern WRAPPED =
            Pattern.compile("^(" + Credentials.SCHEMES + " )?[\"'`“‘<](.+)[\"'`”’>][,;]?$");
    private static final Pattern ONE_QUOTE =
            Pattern.compile("^(" + Credentials.SCHEMES + " )?[\"'“‘]?([\\w.~+/=-]++)[\"'”’,;]*+$");

    @Override
    public void examine(Inquiry inquiry) {
        for (Slot slot : Credentials.suspects(inquiry)) {
            boolean isFreeText = slot.isAuth("username", "password");
            repair(
                    inquiry,
                    slot,
                    blank(slot.filled(inquiry.setup())),
                    isFreeText ? String::strip : StrayCharacters::trimmed);
            if (!inquiry.hasFound("credential_placeholder")) {
                repair(
                        inquiry,
                        slot,
                        slot.filled(inquiry.setup()).contains("<") ? "angle brackets" : "quotes or punctuation",
                        value -> (isFreeText || WRAPPED.matcher(value).matches() ? WRAPPED : ONE_QUOTE)
                                .matcher(value)
                                .replaceFirst("$1$2"));
            }
        }
    }

    private static void repair(Inquiry inquiry, Slot slot, String what, UnaryOperator<String> repair) {
        Setup setup = inquiry.setup();
        String value = slot.filled(setup);
        String clean = repair.apply(value);
        if (!clean.equals(value) && !Credentials.withoutScheme(clean).isEmpty()) {
            Optional<Setup> mended = slot.mend(setup, repair);
            Slot holder = slot.variables(setup).stream()
                    .filter(variable ->
                            mended.isPresent() && !variable.text(mended.get()).equals(variable.text(setup)))
                    .findFirst()
                    .orElse(slot);
            inquiry.fix(
                    "credential_stray_characters",
                    "%s has %s, which the API reads as part of the credential. Keep only the value itself."
                            .formatted(Texts.capitalised(inquiry.name(holder)), what),
                    mended);
        }
    }

    private static String blank(String value) {
        if (value.contains("\n") || value.contains("\r") || value.endsWith("\\n")) {
            return "a line break";
        }
        return value.matches("\\p{ASCII}*") ? "a stray space" : "an invisible character";
    }

    private static String trimmed(String value) {
        return value.replaceAll("[\\r\\n\\u200B-\\u200F\\u2060\\uFEFF]|\\\\[rn]$", "")
                .replaceAll("[\\s\\u00A0]+", " ")
                .strip();
    }
}
