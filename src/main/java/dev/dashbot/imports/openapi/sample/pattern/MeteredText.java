package dev.dashbot.imports.openapi.sample.pattern;

import java.util.regex.Pattern;

/** Text that ends a match after a number of steps, which {@link Pattern} has no setting for. */
final class MeteredText implements CharSequence {
    /** Matches everywhere and, with transparent bounds, asks for the length: so loops that read nothing count too. */
    static final String TICK = "(?=)";

    private final String text;
    private long stepsLeft;

    MeteredText(String text) {
        this.text = text;
        // A sound pattern reads each character a few times; this allows for quadratic ones on short text.
        this.stepsLeft = 50_000 + 50L * text.length();
    }

    @Override
    public int length() {
        step();
        return text.length();
    }

    @Override
    public char charAt(int index) {
        step();
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }

    private void step() {
        if (--stepsLeft < 0) {
            throw new Exhausted();
        }
    }

    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }
}
