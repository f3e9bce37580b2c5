package dev.dashbot.script.worker;

import dev.dashbot.base.Texts;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;

/** Words the parser's errors for the user's text, which is not all that the parser saw. */
final class SyntaxErrors {
    private static final Pattern DETAIL = Pattern.compile("script:\\d+:\\d+ (.*)");
    private static final Pattern STRAY_BRACE = Pattern.compile("<function>:(\\d+):\\d+ Expected eof but found }");

    /** The parser's names for a token that it can't read, and for any identifier. */
    private static final Pattern UNNAMED = Pattern.compile("(?<=but found )(?:error|ident)$");

    private static final Pattern TOKEN = Pattern.compile("/\\*|[\\p{L}\\p{N}_$]+|\\S");

    private SyntaxErrors() {}

    static Ending ending(String text, PolyglotException error, Context context) {
        Optional<Integer> stray = lineOfStrayBrace(text, context);
        if (stray.isPresent()) {
            return Ending.threw("SyntaxError: This line has a } that closes nothing.", stray.get());
        }
        int lines = (int) Math.max(1, text.stripTrailing().lines().count());
        SourceSection place = error.getSourceLocation();
        if (place.getStartLine() > lines) {
            return Ending.threw(
                    "SyntaxError: The script ends too early. A bracket or a statement is left open.", lines);
        }
        Matcher detail = DETAIL.matcher(String.valueOf(error.getMessage()));
        String message =
                detail.find() ? "SyntaxError: " + named(detail.group(1), place) : String.valueOf(error.getMessage());
        return Ending.threw(Texts.shorten(message, UserScript.MAX_MESSAGE_LENGTH), place.getStartLine());
    }

    /** Such a brace closes the function around the script, so the parser stumbles only later. This parses it bare. */
    private static Optional<Integer> lineOfStrayBrace(String text, Context context) {
        try {
            context.eval("js", "(async function () {}).constructor").execute(text);
            return Optional.empty();
        } catch (PolyglotException e) {
            Matcher stray = STRAY_BRACE.matcher(String.valueOf(e.getMessage()));
            return stray.find() ? Optional.of(Integer.valueOf(stray.group(1))) : Optional.empty();
        }
    }

    private static String named(String detail, SourceSection place) {
        Matcher token = TOKEN.matcher(place.getSource().getCharacters());
        Matcher unnamed = UNNAMED.matcher(detail);
        if (!unnamed.find() || !token.find(place.getCharIndex())) {
            return detail;
        }
        return token.group().equals("/*")
                ? "A comment is left open. End it with */."
                : detail.substring(0, unnamed.start()) + token.group();
    }
}
