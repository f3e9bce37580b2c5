package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import java.util.regex.Pattern;

/** A credential was pasted with what held it: a token endpoint's whole answer, a header's or an env file's line, or braces. */
final class TokenInContext implements Rule {
    private static final String LEAD = "^(" + Credentials.SCHEMES + " )?";
    private static final Pattern ANSWER = Pattern.compile("(?s)" + LEAD
            + "\\s*+\\{?(?:\\s*+\".*?)??\\s*+\"(?:access_?[tT]oken|token)\"\\s*+:\\s*+\"([^\"\\\\]++)\".*");
    private static final Pattern ASSIGNMENT = Pattern.compile(LEAD
            + "(?:export )?(?:[A-Za-z]++_){0,5}(?i:token|key|apikey|secret)=[\"']?([^=\\s\"'&;][^\\s\"'&;]*+)[\"']?$");

    /** Long and with a digit, which no placeholder's name is. */
    private static final Pattern BRACED = Pattern.compile(LEAD + "\\{(?=\\D*+\\d)([\\w.~+/=-]{12,}+)}$");

    private static final int MAX_LENGTH = 20_000;

    @Override
    public void examine(Inquiry inquiry) {
        for (Slot slot : Credentials.suspects(inquiry)) {
            // A cookie is made of names and values, and a password may be anything.
            if (!slot.name().equalsIgnoreCase("Cookie") && !slot.isAuth("password")) {
                extract(inquiry, slot, BRACED, "has the braces of a placeholder around it");
                if (!slot.name().isEmpty() && !slot.name().equalsIgnoreCase(Setup.AUTHORIZATION)) {
                    Pattern line = Pattern.compile("(?i)()" + Pattern.quote(slot.name()) + ": *+(\\S++)");
                    extract(inquiry, slot, line, "repeats its own name");
                }
                extract(inquiry, slot, ANSWER, "holds JSON with the token in it");
                if (!slot.filled(inquiry.setup()).matches("(?i)(?:Token |ApiKey )?(?-i:token|key|apikey)=.*")) {
                    extract(inquiry, slot, ASSIGNMENT, "holds a whole `NAME=value` line");
                }
            }
        }
    }

    private static void extract(Inquiry inquiry, Slot slot, Pattern holder, String what) {
        Setup setup = inquiry.setup();
        String value = slot.filled(setup);
        if (value.length() <= MAX_LENGTH && holder.matcher(value).matches()) {
            inquiry.fix(
                    "credential_in_context",
                    "%s %s. Keep only the value itself.".formatted(Texts.capitalised(inquiry.name(slot)), what),
                    slot.mend(setup, text -> holder.matcher(text).replaceFirst("$1$2")));
        }
    }
}
