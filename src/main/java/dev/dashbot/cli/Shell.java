package dev.dashbot.cli;

import dev.dashbot.base.Problem;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** What a command is started with: its variables, its working folder and its three streams. */
record Shell(Map<String, String> variables, Path folder, InputStream input, Output out, Output err) {
    static Shell ofProcess() {
        Map<String, String> variables = System.getenv();
        return new Shell(
                variables,
                Path.of(""),
                System.in,
                new Output(new java.io.FileOutputStream(java.io.FileDescriptor.out), () -> Terminal.isAt(1), variables),
                new Output(
                        new java.io.FileOutputStream(java.io.FileDescriptor.err), () -> Terminal.isAt(2), variables));
    }

    /** A path that the user typed. */
    Path path(String typed) {
        try {
            return folder.resolve(typed);
        } catch (InvalidPathException e) {
            throw Problem.invalid("invalid_path", "\"%s\" is not a path: %s.".formatted(typed, e.getReason()));
        }
    }
}
