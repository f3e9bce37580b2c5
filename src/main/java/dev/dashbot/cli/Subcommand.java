package dev.dashbot.cli;

import java.util.concurrent.Callable;

/** A command, which gives its exit code. */
interface Subcommand extends Callable<Integer>, AutoCloseable {
    /** Starts in the background what takes long. Its options are not read yet, and may turn out to be wrong. */
    default void getReady() {}

    /** Ends what {@link #getReady} started. */
    @Override
    default void close() {}
}
