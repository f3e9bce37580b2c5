package dev.dashbot.doc;

import java.util.List;

/** What a message asks to have documented. */
public sealed interface Scope {
    /** The thread's own request. */
    record OneRequest() implements Scope {}

    /** A folder, or with an empty path the whole workspace. */
    record WholeFolder(String path) implements Scope {}

    /** None of the folders is meant, or several may be. {@code candidates} are the paths to choose from. */
    record Unclear(boolean isUnknown, List<String> candidates) implements Scope {}
}
