package dev.dashbot.imports.curl.shell;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shell that a command was written for. */
enum Dialect {
    BASH,
    CMD,
    POWERSHELL;

    /** Of a longer line, only this much and the continuation mark at its end are looked at. */
    private static final int SIGHT = 64 * 1024;

    private static final Pattern SINGLE_QUOTED = Pattern.compile("(?<![\\w\"^])'[^']*+'?");
    private static final Pattern BASH_SIGN = Pattern.compile("\\\\\\h*+$|\\h\\$'|\\h<<");
    private static final Pattern CMD_SIGN = Pattern.compile("[\\h\"']\\^\\h*+$|\\h\\^\"|\\^\\\\\\^\"|\\^%\\^");
    private static final Pattern POWERSHELL_SIGN =
            Pattern.compile("(?i)[\\h\"']`\\h*+$|\\$\\{?env:|[{\\[]\\h?`\"|\\h--%\\h|\\h@[\"']\\h*+$");

    /** JSON with doubled quotes, a percent sign set outside the quotes, or %NAME% that can't be percent-encoding. */
    private static final Pattern CMD_HINT = Pattern.compile(
            "\"\\[?\\{\\h?\"\"\\w|\"\\^?%\"\\p{XDigit}{2}|%(?:(?!\\p{XDigit}{2})|(?=[A-Z]{3,40}+_))[A-Z][A-Z0-9_]{1,80}+%");

    private static final Pattern POWERSHELL_HINT = Pattern.compile("'|\\$[A-Za-z_{]");

    /**
     * Judges by a command's first line.
     *
     * @param context the shell that a prompt, a code fence or an earlier line points to
     */
    static Dialect of(String line, @Nullable Dialect context, boolean isWindowsProgram) {
        String start = line.substring(0, Math.min(line.length(), SIGHT));
        String end = line.substring(Math.max(start.length(), line.length() - 2));
        String bare = " " + (SINGLE_QUOTED.matcher(start).replaceAll("''") + end).strip();
        if (CMD_SIGN.matcher(bare).find()) {
            return CMD;
        } else if (POWERSHELL_SIGN.matcher(bare).find()) {
            return POWERSHELL;
        } else if (BASH_SIGN.matcher(bare).find()) {
            return BASH;
        } else if (context != null) {
            return context;
        }
        boolean hasOtherShellsSyntax = POWERSHELL_HINT.matcher(bare).find();
        if (isWindowsProgram) {
            return hasOtherShellsSyntax ? POWERSHELL : CMD;
        }
        return !hasOtherShellsSyntax && CMD_HINT.matcher(bare).find() ? CMD : BASH;
    }

    static @Nullable Dialect ofFence(String language) {
        return switch (language.toLowerCase(Locale.ROOT)) {
            case "cmd", "bat", "batch", "dos" -> CMD;
            case "powershell", "pwsh", "ps", "ps1" -> POWERSHELL;
            default -> null;
        };
    }

    Lexer lexer(Cursor cursor, Paste paste, ShellVariables variables) {
        return switch (this) {
            case BASH -> new BashLexer(cursor, paste, variables, 0);
            case CMD -> new CmdLexer(cursor, paste, variables);
            case POWERSHELL -> new PowerShellLexer(cursor, paste, variables);
        };
    }
}
