package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs commands in this process, with no model unless the variables name one. */
@SuppressWarnings("ArrayRecordComponent")
record Cli(Map<String, String> variables, Path folder, byte[] input, boolean isTerminal) {
    record Result(int exitCode, String output, String errors) {}

    Cli(Path data, Path folder) {
        this(Map.of("DASHBOT_DATA", data.toString(), "DASHBOT_PROVIDER", "none"), folder, new byte[0], false);
    }

    Cli with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(variables);
        all.putAll(more);
        return new Cli(all, folder, input, isTerminal);
    }

    Cli piping(String text) {
        return new Cli(variables, folder, text.getBytes(UTF_8), isTerminal);
    }

    Cli atTerminal() {
        return new Cli(variables, folder, input, true);
    }

    Result run(String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = Main.run(shell(output, errors), arguments);
        return new Result(exitCode, output.toString(UTF_8), errors.toString(UTF_8));
    }

    Shell shell(OutputStream output, OutputStream errors) {
        return new Shell(
                variables,
                folder,
                new ByteArrayInputStream(input),
                new Output(output, () -> isTerminal, variables),
                new Output(errors, () -> isTerminal, variables));
    }
}
