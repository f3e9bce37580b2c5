package dev.dashbot.doc;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.shape.Shape;
import dev.dashbot.shape.Sketch;
import java.util.Optional;
import java.util.regex.Pattern;

/** A short, masked and indented copy of a JSON body. */
record Example(String json, boolean isShortened) {
    private static final int MAX_LENGTH = 3000;
    private static final int MAX_TEXT = 120;

    /** A number that was masked is no JSON. */
    private static final Pattern BARE_MASK =
            Pattern.compile("(?m)(?<= )[\\d.-]*+(?:" + Secrets.MASK + "[\\d.]*+)++(?=,?$)");

    /** Of the text's first value; empty if that is not JSON. */
    static Optional<Example> of(String text, Masker masker) {
        JsonNode two = Sketch.of(text, 2);
        if (two.isMissingNode()) {
            return Optional.empty();
        }
        String json = write(two, masker);
        if (json.length() > MAX_LENGTH) {
            return Optional.of(new Example(write(Sketch.of(text, 1), masker), true));
        }
        return Optional.of(new Example(json, !two.equals(Sketch.of(text, 3))));
    }

    Optional<Shape> shape() {
        return Shape.of(json);
    }

    /** Empty where it is too long to help. */
    String toMarkdown() {
        return json.length() > 2 * MAX_LENGTH
                ? ""
                : Markdown.paragraphs(
                        isShortened ? "An example, with its lists shortened:" : "An example:",
                        Markdown.block("json", json));
    }

    private static String write(JsonNode tree, Masker masker) {
        JsonNode shortened = Json.mapTexts(
                tree,
                text -> text.length() > MAX_TEXT
                        ? masker.excerpt(text, 0, Texts.shorten(text, MAX_TEXT).length() - 1) + "…"
                        : text);
        return BARE_MASK.matcher(masker.mask(Json.writePretty(shortened))).replaceAll("\"" + Secrets.MASK + "\"");
    }
}
