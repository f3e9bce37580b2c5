package dev.dashbot.assistant.context;

import dev.dashbot.secret.Masker;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A section of a prompt, masked.
 *
 * @param tokens what it takes when whole
 * @param within gives it for a share of tokens. What is then still too long loses its middle.
 * @param part the request's field that it shows, if an action can replace that whole; else empty
 */
record Passage(int tokens, IntFunction<String> within, String part) {
    Passage(int tokens, IntFunction<String> within) {
        this(tokens, within, "");
    }

    Passage showing(String field) {
        return new Passage(tokens, within, field);
    }

    static Passage of(String text) {
        return new Passage(Tokens.count(text), share -> text);
    }

    /** A body under its heading, which is masked already. It is reduced by structure if its share is too small. */
    static Passage ofBody(String heading, String body, String mediaType, Masker masker) {
        IntFunction<String> reduced =
                share -> heading + Reduction.of(body, mediaType, masker, Math.max(0, share - Tokens.count(heading)));
        if (body.length() > Prompts.MAX_TOKENS * Reduction.CHARACTERS_PER_TOKEN) {
            return new Passage(Integer.MAX_VALUE, reduced);
        }
        String whole = heading + masker.mask(body);
        int tokens = Tokens.count(whole);
        return new Passage(tokens, share -> tokens <= share ? whole : reduced.apply(share));
    }

    /** Short passages stay whole, and the long ones share the rest. What a reduced body leaves over goes to the others. */
    static List<String> fit(List<Passage> passages, int tokens) {
        int share = Tokens.fairShare(passages.stream().mapToInt(Passage::tokens), tokens);
        return Tokens.share(
                passages.stream().map(passage -> passage.within().apply(share)).toList(), tokens);
    }
}
