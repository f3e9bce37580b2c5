package dev.dashbot.cli;

import dev.dashbot.base.Problem;
import dev.dashbot.imports.LocalFiles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** What a command is started with: its variables, its working folder and its three streams. */
record Shell(
        Map<String, String> variables,
        Path folder,
        InputStream input,
        Output out,
        Output err,
        Supplier<Boolean> isInputTerminal) {
    /** One whose input is no terminal. */
    Shell(Map<String, String> variables, Path folder, InputStream input, Output out, Output err) {
        this(variables, folder, input, out, err, () -> false);
    }

    static Shell ofProcess() {
        Map<String, String> variables = System.getenv();
        return new Shell(
                variables,
                Path.of(""),
                processInput(),
                new Output(new FileOutputStream(FileDescriptor.out), () -> Terminal.isAt(1), variables),
                new Output(new FileOutputStream(FileDescriptor.err), () -> Terminal.isAt(2), variables),
                () -> Terminal.isAt(0));
    }

    /** Where standard input was closed, as by {@code <&-}, the first file that Java opened has taken its place. */
    private static InputStream processInput() {
        try {
            boolean wasClosed =
                    Files.readSymbolicLink(Path.of("/proc/self/fd/0")).endsWith("lib/modules");
            return wasClosed ? InputStream.nullInputStream() : System.in;
        } catch (IOException notLinux) {
            return System.in;
        }
    }

    /** A path that the user typed. */
    Path path(String typed) {
        try {
            return LocalFiles.resolve(folder, typed);
        } catch (InvalidPathException e) {
            throw Problem.invalid("invalid_path", "\"%s\" is not a path: %s.".formatted(typed, e.getReason()));
        }
    }
}
