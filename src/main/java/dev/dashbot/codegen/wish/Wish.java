package dev.dashbot.codegen.wish;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a message wants of client code.
 *
 * @param languages the ids of the languages that it names and that have a generator
 * @param beyond its words for a language, library or style that no generator writes
 * @param wantsCredentials whether it asks for credentials in the code
 */
public record Wish(List<String> languages, Optional<String> beyond, boolean wantsCredentials) {
    /** A wish is a sentence or two. What follows is pasted material. */
    private static final int MAX_LENGTH = 400;

    private static final String CREDENTIAL = "(?:credentials?|creds|secrets?|tokens?|passwords?|(?:api )?keys?)";

    private static final Pattern CREDENTIALS = Pattern.compile(
            "\\b(?:inlined?|hard-?coded?|(?:with|includ\\w+|fill in|embed) (?:(?:the|my|all|real|actual) )*"
                    + CREDENTIAL + "(?! (?:from|in (?:the |an )?env|as env|refresh))|" + CREDENTIAL
                    + " (?:filled in|included))\\b");

    private static final Pattern STYLE = Pattern.compile(
            "\\b(?:async\\w*|retr(?:y|ies|ying)|backoff|paginat\\w+|concurren\\w+|parallel|streaming|coroutines?"
                    + "|(?:error|exception) handling|type hints|typed|logging|one-?liner|as an? (?:\\w+ )?(?:class|function|method|module|hook|component))\\b");

    /** Words that bring in a demand, and what is demanded. */
    private static final Pattern CLAUSE =
            Pattern.compile("\\b(?:with|using|in|into|that (?=\\w+s\\b)|which (?=\\w+s\\b)) ?\\b([^,.;?!]*)");

    private static final Pattern NAMED_CODE = Pattern.compile("^(?:generate|write) (?:some )?([a-z]+) code\\b");

    /** Words that ask for nothing which generated code lacks. */
    private static final Pattern ORDINARY = Pattern.compile(
            "\\b(?:" + CREDENTIAL
                    + "|a|an|the|this|that|it|its|my|me|i|you|we|some|any|all|of|for|to|from|in|into|as|with|using|and|or|but|is|so|can|could|would|how|what|about|do|does|please|pls|thanks|thank|now|too|also|instead|again|just|only|here"
                    + "|generate|write|give|show|get|make|makes|create|convert|translate|export|copy|want|need|like|use|uses|same|send|sends|call|calls|run|runs|hits|performs|prints"
                    + "|code|snippet|client|program|script|command|version|example|sample|equivalent|language|languages|another|other|different|plain|simple|standard|working|full|whole|complete|source|library|lib|module"
                    + "|request|requests|response|status|endpoint|api|url|auth|headers?|body|http|httpclient|net|curl|fetch|env|environment|variables?|vars?|real|actual|inlined?|filled|included|hard|coded|hardcoded)\\b|[^a-z]");

    private static final Pattern ASKS = Pattern.compile(
            "\\b(?:generate|write|give|show|create|make|get|need|want|export|produce|convert|turn|copy)\\b[^.?!]{0,50}\\b(?:snippets?|code (?:sample|example))\\b"
                    + "|\\b(?:generate|write|produce|(?:give|show|create|make|get|need|want|export|convert|turn|copy)(?: (?:me|this|it|to|into|as|the|some|client|sample|example|source|request))*) (?:(?:me|the|some|client|sample|example|source) )*code\\b"
                    + "|^(?:(?:client|sample|example|source) )?(?:code|codegen|snippet)(?: (?:sample|snippet|example|generation))?(?:,? please| for (?:this|it)\\b.*| in .*)?[.?!]*$"
                    + "|\\b(?:which|what) languages\\b");

    private static final Pattern ASKS_IN_LANGUAGE = Pattern.compile(
            "\\b(?:generate|convert|translate|port|export|copy|rewrite|turn|code|snippet|equivalent)\\b"
                    + "|\\b(?:write|give|show|need|want|make|create)\\b.{0,40}\\b(?:script|program|client|command|version|example|sample|function)\\b"
                    + "|\\b(?:call|send|do|make|run|write|use) (?:this|it|that|the (?:same|request|api|endpoint))\\b.{0,30}\\b(?:in|from|with|using)\\b");

    /** Another kind of code, another task, or a question about code that exists. */
    private static final Pattern ABOUT_ELSE = Pattern.compile(
            "\\b(?:status|error|response|http|exit|auth|authorization|device|country|zip|qr|\\d{3}) codes?\\b"
                    + "|\\bcode (?:\\d{3}|field|param\\w*|verifier|challenge)\\b|\\b(?:tests?|assertions?|docs?|documentation|pre-?request|post-?response|why|explain|debug|fails?|failing|wrong|import)\\b");

    public static Wish of(String message) {
        String text = normalise(message);
        return new Wish(
                Mentions.languages(text),
                beyond(text),
                CREDENTIALS.matcher(text).find());
    }

    /** Whether the message asks for client code at all. */
    public static boolean isIn(String message) {
        String text = normalise(message);
        if (ABOUT_ELSE.matcher(text).find()) {
            return false;
        }
        boolean namesLanguage =
                !Mentions.languages(text).isEmpty() || Mentions.other(text).isPresent();
        String rest = STYLE.matcher(Mentions.without(text)).replaceAll("");
        return ASKS.matcher(text).find()
                || NAMED_CODE.matcher(text).find()
                || (namesLanguage && (ASKS_IN_LANGUAGE.matcher(text).find() || isOrdinary(rest)));
    }

    private static Optional<String> beyond(String text) {
        Stream<String> styles = STYLE.matcher(text).results().map(MatchResult::group);
        Stream<String> clauses = Stream.of(CLAUSE, NAMED_CODE)
                .flatMap(pattern -> pattern.matcher(text).results())
                .filter(clause -> !isOrdinary(Mentions.without(clause.group())))
                .map(clause -> clause.group(1).strip());
        return Mentions.other(text).or(() -> Stream.concat(styles, clauses).findFirst());
    }

    private static boolean isOrdinary(String text) {
        return ORDINARY.matcher(text).replaceAll("").isEmpty();
    }

    private static String normalise(String message) {
        return Mentions.normalise(message.substring(0, Math.min(message.length(), MAX_LENGTH)));
    }
}
