package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The example from the documentation stands where the credential belongs. */
final class PlaceholderCredential implements Rule {
    private static final String CODE = "credential_placeholder";
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)[<\\[{$]*+(?:(?:your|my|insert|paste|enter|put|replace|with|the|an?|api|access|auth|bearer|personal|secret|jwt|token|key|goes|here)[ _-]?){1,7}[>\\]}]*+"
                    + "|<[a-z _-]++>|x{3,}|\\*{3,}|•{3,}|\\.{3}|…|change.?me|replace.?me|todo|undefined|null");

    @Override
    public void examine(Inquiry inquiry) {
        for (Slot slot : Credentials.suspects(inquiry)) {
            Setup setup = inquiry.setup();
            String value = Credentials.withoutScheme(slot.filled(setup));
            boolean isChosen = slot.isAuth("username", "password") && value.matches("\\w+");
            if (isChosen || value.contains("{{") || !PLACEHOLDER.matcher(value).matches()) {
                continue;
            }
            String lead = Texts.capitalised(inquiry.name(slot)) + " holds a placeholder, not a real credential. ";
            boolean isKey =
                    (slot.kind() + slot.name() + value).toLowerCase(Locale.ROOT).contains("key");
            Optional<String> variable = Credentials.variable(setup, isKey ? Credentials.KEY : Credentials.TOKEN)
                    .or(() -> Credentials.variable(setup, isKey ? Credentials.TOKEN : Credentials.KEY))
                    .filter(reference -> slot.text(setup).endsWith(value)
                            && !slot.isAuth("username", "password", "clientId", "clientSecret"))
                    .filter(reference ->
                            !PLACEHOLDER.matcher(setup.fill(reference)).matches());
            String start = variable.isEmpty()
                    ? ""
                    : slot.text(setup).substring(0, slot.text(setup).length() - value.length());
            inquiry.fix(
                    CODE,
                    lead
                            + variable.map(reference -> "The variable " + inquiry.quote(reference) + " fits there.")
                                    .orElse("Put your own there."),
                    variable.map(reference -> slot.with(setup, start + reference)));
        }
    }
}
