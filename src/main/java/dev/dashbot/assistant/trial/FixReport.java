package dev.dashbot.assistant.trial;

import dev.dashbot.base.Markdown;
import dev.dashbot.diagnose.Health;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;

/** Words how a fix ended. */
public final class FixReport {
    private FixReport() {}

    public static Message.Finding mended(Health before, Health after) {
        return new Message.Finding(
                "fix_verified",
                "**Fixed on a copy:** it got %s, where the request gets %s. Nothing changes until you apply it."
                        .formatted(after.label(), before.label()));
    }

    /** {@code further} is how far the offered edits got, if any are offered. */
    public static Message.Finding unmended(
            Health before, Optional<Health> further, List<Attempt> attempts, Masker masker) {
        if (attempts.isEmpty()) {
            return new Message.Finding(
                    "fix_none",
                    "**No fix to try.** The request gets %s, and nothing here tells what to change."
                            .formatted(before.label()));
        }
        List<String> rounds = attempts.stream()
                .map(attempt -> "%s got %s"
                        .formatted(
                                Markdown.text(EditWording.of(attempt.edits(), masker)),
                                new Health(attempt.send().exchange()).label()))
                .toList();
        String outcome = further.map(after -> "**Not fixed yet.** The edits below take it from %s to %s."
                        .formatted(before.label(), after.label()))
                .orElse("**Not fixed.** The request still gets %s.".formatted(before.label()));
        return new Message.Finding("fix_failed", outcome + " On a copy, " + String.join(", then ", rounds) + ".");
    }

    public static Message.Finding withheld(String reason) {
        return new Message.Finding(
                "fix_withheld", "**Not tried**, since %s. Press Try to send a copy.".formatted(Markdown.text(reason)));
    }
}
