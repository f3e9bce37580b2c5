package dev.dashbot.assistant.context;

import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Masker.Stretch;
import java.util.ArrayList;
import java.util.List;

/** Stretches of a text, in its order, with words of our own between them. */
final class Cutout {
    private final List<Stretch> stretches = new ArrayList<>();

    /** What follows each stretch, after one for what precedes the first. */
    private final List<String> words = new ArrayList<>(List.of(""));

    private final String text;
    private int length;

    Cutout(String text) {
        this.text = text;
    }

    void say(String more) {
        words.set(words.size() - 1, words.get(words.size() - 1) + more);
        length += more.length();
    }

    /** Splits no surrogate pair. */
    void keep(int from, int to) {
        int start = Texts.boundary(text, from);
        int end = Texts.boundary(text, to);
        if (start < end) {
            stretches.add(new Stretch(start, end));
            words.add("");
            length += end - start;
        }
    }

    int length() {
        return length;
    }

    /** For measuring only. */
    String unmasked() {
        return join(stretches.stream()
                .map(stretch -> text.substring(stretch.start(), stretch.end()))
                .toList());
    }

    /**
     * Each stretch is masked where it stood, so that no cut hides a credential's name or end. Then the whole is, since an
     * item from far down a list now stands next to the list's name.
     */
    String masked(Masker masker) {
        return masker.mask(join(masker.excerpts(text, stretches)));
    }

    private String join(List<String> kept) {
        StringBuilder joined = new StringBuilder(words.get(0));
        for (int index = 0; index < kept.size(); index++) {
            joined.append(kept.get(index)).append(words.get(index + 1));
        }
        return joined.toString();
    }
}
