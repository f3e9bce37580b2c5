package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class MannersTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lsit                        | Did you mean "list"?
            help sned                   | Did you mean "send"?
            send --jsno                 | Did you mean "--json"?
            list --tokn=private         | Did you mean "--token"?
            --data x list               | goes before its options
            send                        | REQUEST is missing
            send List users             | in quotes
            send x --var private        | --var needs a name
            code x --language           | --language needs a value
            code x                      | curl, python-requests
            code x -l pyhton            | Did you mean "python-requests"?
            code x -l js                | Did you mean "javascript-fetch"?
            ask -t explian              | Did you mean "explain"?
            ask                         | nothing to ask
            export --format postmen     | Did you mean "postman"?
            list --provider olama       | Did you mean "ollama"?
            completion fihs             | Did you mean "fish"
            """)
    void badUsageGetsAShortAnswer(String line, String expected) {
        Cli.Result result = new Cli(data, data).run(line.split(" ", -1));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.output()).isEmpty();
        assertThat(result.errors()).contains(expected).doesNotContain("private");
        assertThat(result.errors().lines()).hasSizeLessThan(3);
    }

    @Test
    void everyCommandHasHelpWithItsOwnExamples() {
        Cli cli = new Cli(data, data);
        Shell shell = cli.shell(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        for (String name : Main.commandLine(shell).getSubcommands().keySet()) {
            assertThat(cli.run("help", name).output())
                    .isEqualTo(cli.run(name, "--help").output())
                    .containsSubsequence("Usage: dashbot " + name, "Examples:", "dashbot " + name)
                    .doesNotContain("Open the web app");
        }
        assertThat(cli.run("help", "send").output()).containsSubsequence("--json", "Settings", "--data");
    }

    @Test
    void anUnexpectedFailureShowsItsTraceOnlyWhenAskedAndNeverItsMessage() {
        assertThat(crash(Map.of()))
                .contains("DASHBOT_DEBUG=1")
                .doesNotContain("private")
                .hasLineCount(1);
        assertThat(crash(Map.of("DASHBOT_DEBUG", "1")))
                .contains("\tat dev.dashbot")
                .doesNotContain("private");
    }

    @Test
    void aClosedPipeIsQuietAndAFullDiskIsAnError() throws IOException {
        Cli cli = new Cli(data, data);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThat(Main.run(cli.shell(closed, errors), "--help")).isZero();
            assertThat(errors.size()).isZero();
        }

        OutputStream full = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(Main.run(cli.shell(full, errors), "--help")).isEqualTo(2);
        assertThat(errors.toString(UTF_8)).contains("No space left");
    }

    @Test
    void recoversGarbledArgumentsOnlyFromTheirOwnCommandLine() {
        String[] garbled = {"send", "", "caf\uFFFD\uFFFD"};

        assertThat(ProcessArguments.recover(garbled, "java\0-jar\0d.jar\0send\0\0café\0".getBytes(UTF_8)))
                .containsExactly("send", "", "café");
        assertThat(ProcessArguments.recover(garbled, "java\0-Da\0-Db\0@file\0".getBytes(UTF_8)))
                .isEqualTo(garbled);
    }

    private String crash(Map<String, String> variables) {
        Runnable command = () -> {
            throw new StackOverflowError("private");
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Shell shell = new Cli(data, data).with(variables).shell(OutputStream.nullOutputStream(), errors);

        assertThat(new Failures(shell).execute(new CommandLine(CommandSpec.wrapWithoutInspection(command))))
                .isEqualTo(2);
        return errors.toString(UTF_8);
    }
}
