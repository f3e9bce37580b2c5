package dev.dashbot.assistant.context;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.shape.Census;
import dev.dashbot.shape.Format;
import dev.dashbot.shape.Syntax;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Fits a body into a number of tokens by its structure: every key, a few items of each list, the odd items, and counts. */
public final class Reduction {
    private static final String LEAD = "(Reduced: the first items of each list, and those that differ.)\n";

    /** No token has more characters, by the estimate. */
    static final int CHARACTERS_PER_TOKEN = 3;

    private Reduction() {}

    /** Masked. If anything but white space is missing, {@link Texts#hasLeftOut} holds of it. */
    public static String of(String text, String mediaType, Masker masker, int tokens) {
        Format format = Format.of(mediaType, text);
        if (format == Format.TEXT && text.lines().limit(2).count() < 2) {
            return Tokens.clip(masker.mask(text), tokens);
        }
        Syntax syntax = format.syntax(text);
        Census census = Census.of(syntax);
        String counts = Counts.of(census, text, masker, tokens / 6);
        int room = tokens - Tokens.count(LEAD + counts);
        Branch root = new Branch(new Branch.Source(syntax, ranks(census)), syntax.root(), census.root());
        String kept = "";
        for (Detail detail : Detail.STEPS) {
            Cutout cutout = new Cutout(text);
            boolean isLast = detail.equals(Detail.STEPS.get(Detail.STEPS.size() - 1));
            root.write(cutout, detail, isLast ? Integer.MAX_VALUE : room * CHARACTERS_PER_TOKEN);
            if (isLast || Tokens.count(cutout.unmasked()) <= room) {
                kept = cutout.masked(masker);
                if (Tokens.count(kept) <= room) {
                    break;
                }
            }
        }
        if (format == Format.HTML || (format == Format.XML && !Texts.hasLeftOut(kept))) {
            kept += "\n" + Texts.leftOutWithin("markup", Math.max(0, text.length() - kept.length()));
        }
        return Tokens.clip(Texts.hasLeftOut(kept) ? Markdown.paragraphs(LEAD + kept, counts) : kept, tokens);
    }

    private static NavigableMap<Integer, Integer> ranks(Census census) {
        NavigableMap<Integer, Integer> ranks = new TreeMap<>();
        census.oddities().stream().limit(Detail.MOST.oddities()).forEach(offset -> ranks.put(offset, ranks.size()));
        return ranks;
    }
}
