package dev.dashbot.imports.curl.shell;

import java.util.regex.Pattern;

/** Tells a URL from a word of prose. */
public final class Addresses {
    private static final Pattern URL_START = Pattern.compile("""
            (?ix) [<\\[]? (?:
                [a-z][a-z0-9+.-]{0,30}+ :/
              | \\{\\{
              | (?: [^\\s/@]{1,200}+ @ )?
                (?: localhost | \\[ [0-9a-f:.]{2,45}+ ] | \\d{1,3} (?: \\.\\d{1,3} ){3}
                  | [\\p{L}\\d_.{},-]{1,253} \\. \\p{L}{2,63}+ | [\\w.-]{1,253}+ (?= :\\d | /\\w ) )
                (?: [:/?\\#;|&)`] | $ ) )
            """);

    private Addresses() {}

    public static boolean looksLikeUrl(String word) {
        return URL_START.matcher(word).lookingAt();
    }
}
