package dev.dashbot.imports.curl.shell;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The word "curl" in a paste, judged by the text around it on its line.
 *
 * @param start where the word begins
 * @param end where its arguments begin
 */
record Mention(String text, int start, int end) {
    /** Enough to tell a command from a sentence. Bounded, so that a paste of one huge line takes linear time. */
    private static final int SIGHT = 400;

    /** "Could you please import this for me" is still a lead-in; a longer one is a story that a command occurs in. */
    private static final int MAX_LEAD_WORDS = 12;

    private static final Pattern CURL =
            Pattern.compile("(?i)(?<![\\w.-])curl(?:\\.exe)?+[\"']?+(?=" + Characters.GAP + "|[\\\\^`]?\\r?\n|\\z)");
    private static final Pattern ARGUMENT =
            Pattern.compile("[-–—−‐‑]{1,2}[A-Za-z0-9#:%]|[\\\\^`]$|\\$?['\"‘“]|\\^\"|[$%][A-Za-z_{(]");
    private static final Pattern SECOND_ARGUMENT = Pattern.compile("--?[A-Za-z]|['\"]?https?://");
    private static final Pattern QUOTED = Pattern.compile("(?<!\\p{L})(?:'[^']*+'?|\"[^\"]*+\"?|‘[^’]*+’?|“[^”]*+”?)");
    private static final Pattern QUOTED_URL = Pattern.compile("://|[$%]\\{?[A-Za-z_]|['\"][\\w.-]+[.:/]\\w");
    private static final Pattern TWO_WORDS =
            Pattern.compile("(?:^|\\h)[a-z][a-z'’]*+,?\\h+[a-z][a-z'’]*+[,.?!]?(?:\\h|$)");
    private static final Pattern ENDS_IN_QUESTION = Pattern.compile("(?:(?:^|\\h)[\\p{L}\\d'’-]*+|`)\\?++\\h*+$");
    private static final Pattern QUESTION_WORD =
            Pattern.compile("(?i)\\b(?:how|why|what|when|where|which|does|is|should)\\b");
    private static final Pattern HANDS_OVER = Pattern.compile("(?i)\\bimport\\b|[:|$>%#❯➜][\\h`]*+$");
    private static final Pattern GAPS = Pattern.compile(Characters.GAP + "++");

    /** Every mention from that offset on, command or not. */
    static Stream<Mention> from(String text, int offset) {
        return CURL.matcher(text)
                .region(offset, text.length())
                .useTransparentBounds(true)
                .results()
                .map(found -> new Mention(text, found.start(), found.end()));
    }

    /** Whether arguments follow, as against the rest of a sentence. */
    boolean isCommand() {
        String rest = rest();
        List<String> words = Arrays.asList(rest.split(" ", 3));
        // The first word may be a host without dots, or a method that lacks its -X.
        boolean startsOddly =
                words.size() > 1 && SECOND_ARGUMENT.matcher(words.get(1)).lookingAt() && standsAlone();
        if (!startsOddly && !isArgument(words.get(0)) && !words.get(0).matches("[\\\\^`]")) {
            return rest.isEmpty() && standsAlone() && nextLineHasArguments();
        }
        boolean hasUrl =
                QUOTED_URL.matcher(rest).find() || GAPS.splitAsStream(rest).anyMatch(Addresses::looksLikeUrl);
        boolean goesOn = rest.endsWith("\\") || rest.endsWith("^") || rest.endsWith(" `");
        return hasUrl
                || goesOn
                || (standsAlone() && !TWO_WORDS.matcher(unquotedRest()).find());
    }

    /** Whether the line asks or tells something about the command, as against handing it over. */
    boolean isDiscussed() {
        String lead = lead();
        if (HANDS_OVER.matcher(lead).find() && !lead.isBlank()) {
            return false;
        }
        String rest = unquotedRest();
        int comment = rest.indexOf(" #");
        return ENDS_IN_QUESTION
                        .matcher(comment < 0 ? rest : rest.substring(0, comment))
                        .find()
                || QUESTION_WORD.matcher(lead).find()
                || GAPS.splitAsStream(lead).count() > MAX_LEAD_WORDS;
    }

    /** A comment, or else a root prompt. */
    boolean followsHash() {
        return lead().strip().startsWith("#");
    }

    boolean isWindowsProgram() {
        return text.regionMatches(true, start, "curl.exe", 0, "curl.exe".length());
    }

    /** Where the command must end: at the closing backtick or quote if it stands in a pair of them. */
    int limit() {
        String lead = lead();
        String before = lead.endsWith("`$ ") ? lead.substring(0, lead.length() - 2) : lead;
        char opening = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
        int closing = -1;
        if (opening == '`' && !before.endsWith("```")) {
            closing = text.indexOf('`', end);
        } else if ((opening == '"' || opening == '\'') && text.charAt(end - 1) != opening) {
            closing = end + new Cursor(text, end, text.length()).takeLine().lastIndexOf(opening);
        }
        return closing < end ? text.length() : closing;
    }

    private boolean standsAlone() {
        String lead = lead();
        return lead.chars().noneMatch(Character::isLetter)
                || HANDS_OVER.matcher(lead).find();
    }

    private boolean nextLineHasArguments() {
        String next = text.substring(end, Math.min(text.length(), end + SIGHT)).strip();
        return next.startsWith("-") || next.startsWith("http");
    }

    private static boolean isArgument(String word) {
        return ARGUMENT.matcher(word).lookingAt() || Addresses.looksLikeUrl(word);
    }

    private String lead() {
        String before = text.substring(Math.max(0, start - SIGHT), start);
        return before.substring(before.lastIndexOf('\n') + 1);
    }

    private String rest() {
        String line = new Cursor(text, end, Math.min(text.length(), end + SIGHT)).takeLine();
        return GAPS.matcher(line).replaceAll(" ").strip();
    }

    private String unquotedRest() {
        return QUOTED.matcher(rest()).replaceAll("''");
    }
}
