package dev.dashbot.assistant.context;

import dev.dashbot.base.Markdown;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.secret.Masker;
import dev.dashbot.shape.Census;
import dev.dashbot.shape.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Says in a line each what a body's census found: how long its lists are, and what is optional, mixed or a choice. */
final class Counts {
    private static final int MAX_CHOICES = 8;

    /** Values stand here without their surroundings, so only those that can't be a generated credential do. */
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z_ -]{0,17}|\\d{1,3}");

    private Counts() {}

    /** As many lines as fit, masked. */
    static String of(Census census, String text, Masker masker, int tokens) {
        List<String> lines = new ArrayList<>();
        int left = tokens;
        for (Tally tally : census.tallies()) {
            String facts = tally.path().isEmpty() ? "" : facts(tally, text, masker);
            if (!facts.isEmpty()) {
                String line = masker.mask(tally.path()) + " → " + facts;
                left -= Tokens.count(line);
                if (left < 0) {
                    break;
                }
                lines.add(line);
            }
        }
        return lines.isEmpty() ? "" : "Counts over the whole body:\n" + Markdown.list(lines);
    }

    private static String facts(Tally tally, String text, Masker masker) {
        List<String> facts = new ArrayList<>();
        if (tally.count() < tally.chances()) {
            facts.add("in " + tally.count() + " of " + tally.chances());
        } else if (tally.count() > Math.max(1, tally.chances())) {
            facts.add(tally.count() + " in all");
        }
        if (tally.kinds().size() > 1) {
            tally.kinds()
                    .forEach(kind ->
                            facts.add(kind.first().kind().name().toLowerCase(Locale.ROOT) + " ×" + kind.count()));
        } else if (hasPlainChoices(tally)) {
            tally.choices()
                    .values()
                    .forEach(value -> facts.add(masker.excerpt(
                                    text, value.first().open(), value.first().close()) + " ×" + value.count()));
        }
        return String.join(", ", facts);
    }

    private static boolean hasPlainChoices(Tally tally) {
        Set<String> values = tally.choices().keySet();
        return values.size() > 1
                && values.size() <= MAX_CHOICES
                && values.stream().allMatch(PLAIN.asMatchPredicate())
                && Arrays.stream(tally.path().split("[.\\[\\]]")).noneMatch(CredentialNames::isCredential);
    }
}
