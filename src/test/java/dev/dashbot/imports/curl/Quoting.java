package dev.dashbot.imports.curl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** The ways in which tools and people write a list of arguments as a command. */
enum Quoting {
    SINGLE_QUOTES("curl", " "),
    DOUBLE_QUOTES("curl", " \\\n  "),
    BACKSLASHES("curl", " "),
    ANSI_BYTES("curl", " \\\n"),
    CMD_CARETS("curl", " ^\n  "),
    POWERSHELL_DOUBLE_QUOTES("curl.exe", " `\n  ");

    private final String program;
    private final String separator;

    Quoting(String program, String separator) {
        this.program = program;
        this.separator = separator;
    }

    boolean isBash() {
        return this != CMD_CARETS && this != POWERSHELL_DOUBLE_QUOTES;
    }

    String command(List<String> arguments) {
        return program + separator + arguments.stream().map(this::quote).collect(Collectors.joining(separator));
    }

    private String quote(String word) {
        return switch (this) {
            case SINGLE_QUOTES -> "'" + word.replace("'", "'\\''") + "'";
            case DOUBLE_QUOTES -> '"' + word.replaceAll("[$`\"\\\\]", "\\\\$0") + '"';
            case BACKSLASHES -> "''" + word.replaceAll("[^\\w\n]", "\\\\$0").replace("\n", "'\n'");
            case ANSI_BYTES -> "$'" + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(UTF_8)) + "'";
            case CMD_CARETS ->
                ('"' + forRuntime(word).replaceAll("(\\\\+)\\z", "$1$1") + '"')
                        .replaceAll("[^\\w \n-]", "^$0")
                        .replace("\n", "^\n\n");
            case POWERSHELL_DOUBLE_QUOTES ->
                '"' + forRuntime(word).replaceAll("[$`\"“”\\\\]", "`$0").replace("\n", "`n") + '"';
        };
    }

    /** Escapes quotes for the C runtime of a Windows program. */
    private static String forRuntime(String word) {
        return word.replaceAll("(\\\\*)\"", "$1$1\\\\\"");
    }
}
