package dev.dashbot.imports.curl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealCurlTest {
    private static final Pattern HELP_LINE = Pattern.compile("(?m)^\\s*(?:-(\\S), )?--(\\S+)( [<\\[])?");

    private CurlOracle oracle;

    @BeforeEach
    void start() throws IOException {
        oracle = new CurlOracle();
        CurlOracle.assumeInstalled();
    }

    @AfterEach
    void stop() throws IOException {
        oracle.close();
    }

    static Stream<String> commands() throws IOException {
        String commands = Files.readString(Path.of("src/test/resources/curl/bash-commands.txt"));
        return Arrays.stream(commands.split("\n\n")).skip(1);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void sendsWhatCurlSends(String template) throws Exception {
        String command = template.replace("HOST", oracle.host());

        assertThat(oracle.sentByDashbot(command)).as(template).isEqualTo(oracle.sentByCurl(command));
    }

    @Test
    void knowsTheArityAndLetterOfEveryOptionThatCurlLists() throws Exception {
        OptionTable table = new OptionTable();
        var listed =
                HELP_LINE.matcher(oracle.run("curl", "--help", "all")).results().toList();

        assertThat(listed).hasSizeGreaterThan(200).allSatisfy(line -> {
            Optional<Option> option = table.byName(line.group(2))
                    .or(() -> table.byName(line.group(2).replaceFirst("^no-", "")));
            // The subject of --help is optional, and no request follows it.
            boolean takesValue = line.group(3) != null && !line.group(2).equals("help");
            assertThat(option.map(Option::takesValue)).as(line.group(2)).contains(takesValue);
            if (line.group(1) != null) {
                assertThat(table.byLetter(line.group(1).charAt(0)).map(Option::takesValue))
                        .as(line.group(1))
                        .contains(takesValue);
            }
        });
    }
}
