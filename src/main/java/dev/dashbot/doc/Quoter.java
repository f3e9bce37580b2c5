package dev.dashbot.doc;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;

/** Puts outside text into a document: masked first, then cut, then made harmless as Markdown. */
record Quoter(Masker masker) {
    private static final int MAX_NAME = 200;
    private static final int MAX_VALUE = 60;
    private static final int MAX_CELL = 400;
    private static final int MAX_PROSE = 6000;
    private static final int MAX_BLOCK = 3000;

    String code(String text) {
        return Markdown.code(Texts.shorten(masker.mask(text), MAX_NAME));
    }

    /** An example value under its name; empty if it is. */
    String value(String name, String value) {
        return value.isEmpty() ? "" : Markdown.code(Texts.shorten(masker.maskValue(name, value), MAX_VALUE));
    }

    /** On one line. */
    String line(String text) {
        return text.isBlank() ? "" : Prose.line(Texts.shorten(masker.mask(text), MAX_CELL));
    }

    String paragraphs(String text) {
        return Prose.paragraphs(Texts.shorten(masker.mask(text), MAX_PROSE));
    }

    String block(String language, String text) {
        return block(language, text, text.length());
    }

    /** Of the text up to {@code end}. */
    String block(String language, String text, int end) {
        String start = masker.excerpt(text, 0, Math.min(end, MAX_BLOCK + 1));
        return Markdown.block(language, Texts.shorten(start, MAX_BLOCK).stripTrailing());
    }
}
