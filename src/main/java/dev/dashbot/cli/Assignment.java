package dev.dashbot.cli;

import dev.dashbot.base.Problem;

/** The NAME=VALUE of a flag such as {@code --var}. */
record Assignment(String name, String value) {
    /** The error doesn't quote what was typed, which may be a credential. */
    static Assignment parse(String flag, String typed) {
        String[] pair = typed.split("=", 2);
        if (pair.length < 2 || pair[0].isBlank()) {
            throw Problem.invalid("usage", "%1$s needs a name and a value, as in %1$s id=7.".formatted(flag));
        }
        return new Assignment(pair[0].strip(), pair[1]);
    }
}
