package dev.dashbot.codegen.call;

/** A stretch of a body's bytes. */
public sealed interface Chunk {
    /** Sent as UTF-8. */
    record Text(Value value) implements Chunk {}

    /** A file in the working directory. Its name is letters, digits, dots, dashes and underscores. */
    record File(String path) implements Chunk {}
}
