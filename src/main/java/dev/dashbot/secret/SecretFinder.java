package dev.dashbot.secret;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds credentials in a text without knowing them, by the name that they stand under in JSON, XML, YAML, a query, a
 * header line or source code. It looks only around each name, so the text may be broken, cut, or a mix of these.
 */
final class SecretFinder {
    /** Group 2 is there if the name is quoted, and group 3 joins it to its value. */
    private static final Pattern NAME = Pattern.compile(
            "(?<![\\w.-])([A-Za-z_][\\w.-]{1,63}+)]?(\\\\?[\"']]?)?\\s{0,8}+(=>|:=|: ?(?i:string|str) =|[:=])(?:\\s{1,200}+(?=[\"\\[{])|[ \\t]{0,40}+)");

    /** A name that stands in quotes of its own, up to where its value starts: a list entry, a key with spaces, a form's input, a call. */
    private static final List<Pattern> QUOTED_NAMES = Stream.of(
                    "\"(?:[Nn]ame|[Kk]ey)\"\\s*+:\\s*+\"([^\"]{1,64}+)\"\\s*+,(?:\\s*+\"(?![Vv]alue\")\\w++\"\\s*+:[^,{}]{1,40}+,){0,3}+\\s*+\"[Vv]alue\"\\s*+:\\s*+(?=\")",
                    "\"[Vv]alue\"\\s*+:\\s*+(?=\"[^\"]{1,4000}+\"\\s*+,\\s*+\"(?:[Nn]ame|[Kk]ey)\"\\s*+:\\s*+\"([^\"]{1,64}+)\")",
                    "\"([\\w-]{1,30}+(?: [\\w-]{1,30}+){1,3}+)\"\\s*+:\\s*+(?=\")",
                    "name=[\"']([^\"']{1,64}+)[\"'][^<>]{0,200}?\\s(?:value|content)=(?=[\"'])",
                    "\\(\\s*+[\"']([\\w.-]{2,64}+)[\"']\\s*+,\\s*+(?=[\"'])")
            .map(Pattern::compile)
            .toList();

    private static final Pattern PART = Pattern.compile("; name=\"([^\"]{1,64}+)\"\\r?\\n\\r?\\n([^\\r\\n]{1,4000}+)");
    private static final Pattern ELEMENT =
            Pattern.compile("<(?:[\\w.-]{1,40}+:)?([\\w.-]{2,64}+)(?:\\s[^<>]{0,500}+)?>");
    private static final Pattern CONTENT = Pattern.compile("\\s*+<!\\[CDATA\\[([^\\]]{0,1000}+)]]>|([^<]*+)</");
    private static final Pattern BARE_VALUE = Pattern.compile("(?:\\{\\{[^{}]*+}}|[^\\s&\"'`,;<>{}\\[\\]\\\\])++");
    private static final Pattern REST_OF_LINE = Pattern.compile("[^\\r\\n\"']*+");
    private static final Pattern BLOCK_SCALAR = Pattern.compile("[|>][+-]?\\R[ \\t]++");
    private static final Pattern LINE_START = Pattern.compile("(?:^|\\n)[ \\t-]*$");
    private static final Pattern QUOTE = Pattern.compile("\\\\?\"|['`]");
    private static final Pattern KEY_END = Pattern.compile("\\s*+:");
    private static final Pattern CONTAINER = Pattern.compile("\\[|\\{(?!\\{)");
    private static final Pattern ORDINARY_KEY = Pattern.compile("(?i)(?:\\bid|_id|type|name|user|email)$");
    private static final Pattern ENCODED_STRUCTURE = Pattern.compile("(?i)%(?:5B|3D|22)");
    private static final Set<String> LITERALS = Set.of("true", "false", "null");

    /** A script's expression, where a question or an answer quotes one. */
    private static final Pattern EXPRESSION = Pattern.compile("await$|(?:ad|pm|CryptoJS|JSON)(?:\\.\\w++){1,4}+\\(");

    /** How far into a list or an object its name still counts. */
    private static final int CONTAINER_LENGTH = 8000;

    /** A longer value that is no credential is not searched again, which keeps the search linear. */
    private static final int RESCANNED_LENGTH = 300;

    private final List<Span> spans = new ArrayList<>();
    private final Map<String, Boolean> isTelling = new HashMap<>();
    private final String text;
    private int containerEnd;

    private SecretFinder(String text) {
        this.text = text;
    }

    /** Also searches where names and their joints are percent-encoded, as in a browser's form or a URL in a URL. */
    static List<Span> inText(String text) {
        List<Span> spans = new SecretFinder(text).find();
        if (Escaping.PERCENT.mayBeIn(text) && ENCODED_STRUCTURE.matcher(text).find()) {
            Set<Integer> starts = spans.stream().map(Span::start).collect(toSet());
            Unescaped decoded = new Unescaped(text, Escaping.PERCENT);
            new SecretFinder(decoded.text())
                    .find().stream()
                            .map(decoded::inOriginal)
                            .filter(span -> !starts.contains(span.start()))
                            .map(span -> toFieldEnd(text, span))
                            .forEach(spans::add);
        }
        return spans;
    }

    /** Searches the value of a header, parameter or field. */
    static List<Span> inValue(String name, String value) {
        List<Span> spans = NamedValues.find(name, value);
        return spans.isEmpty() ? inText(value) : spans;
    }

    /** Where only the name was encoded, a space or an ampersand in the decoded value didn't end it. */
    private static Span toFieldEnd(String text, Span span) {
        Matcher value = BARE_VALUE.matcher(text).region(span.start(), text.length());
        boolean isField = span.start() > 0 && text.charAt(span.start() - 1) == '=' && value.lookingAt();
        return isField ? Span.of(value.group(), 0, value.group().length()).within(span.start(), Escaping.FORM) : span;
    }

    private List<Span> find() {
        if (CredentialNames.hasHint(text)) {
            findByNames();
        }
        spans.addAll(TellingShapes.find(text));
        spans.removeIf(span -> Span.isHarmless(span.value()));
        return spans;
    }

    private void findByNames() {
        Matcher pair = NAME.matcher(text);
        int from = 0;
        while (from < text.length() && pair.find(from)) {
            int found = spans.size();
            int end = isTelling(pair.group(1)) ? addValue(pair) : pair.end();
            from = spans.size() > found || end - pair.end() > RESCANNED_LENGTH ? end : pair.end();
        }
        QUOTED_NAMES.forEach(name -> name.matcher(text)
                .results()
                .filter(found -> isTelling(found.group(1)))
                .forEach(found -> addQuoted(found.group(1), found.end())));
        PART.matcher(text).results().forEach(part -> add(part.group(1), part.start(2), part.end(2), Escaping.NONE));
        ELEMENT.matcher(text)
                .results()
                .filter(element -> isTelling(element.group(1)))
                .forEach(this::addElement);
    }

    /** Gives where the search for names can go on. */
    private int addValue(MatchResult pair) {
        String name = pair.group(1);
        int start = pair.end();
        if (lookingAt(QUOTE, start)) {
            return addQuoted(name, start);
        } else if (lookingAt(CONTAINER, start)) {
            addContainer(name, start);
            return start;
        }
        boolean isLine = pair.group(2) == null && pair.group(3).equals(":");
        if (NamedValues.isCookieHeader(name) || (isLine && standsAlone(pair.start()))) {
            int valueStart = end(BLOCK_SCALAR, start);
            return add(name, valueStart, end(REST_OF_LINE, valueStart), Escaping.NONE);
        }
        int valueStart = NamedValues.afterSchemes(name, text, start);
        int end = end(BARE_VALUE, valueStart);
        // A plain word after a colon within a sentence is prose, as in "Invalid token: try again".
        boolean isProse = isLine
                && !name.equalsIgnoreCase("password")
                && !CredentialNames.looksGenerated(text.substring(valueStart, end));
        return isProse ? end : add(name, valueStart, end, isLine ? Escaping.NONE : Escaping.PERCENT);
    }

    /** Whether a name starts its line, or a quoted header. */
    private boolean standsAlone(int start) {
        boolean isQuoted = start > 0 && "\"'".indexOf(text.charAt(start - 1)) >= 0;
        return isQuoted
                || LINE_START
                        .matcher(text)
                        .region(Math.max(0, start - 80), start)
                        .find();
    }

    private int addQuoted(String name, int open) {
        String quote = text.substring(open, end(QUOTE, open));
        return add(
                name,
                open + quote.length(),
                closing(quote, open),
                quote.endsWith("\"") ? Escaping.JSON : Escaping.NONE);
    }

    /** The name covers a list's own texts. Deeper down, or in an object, a text also has to look generated. */
    private void addContainer(String name, int open) {
        if (open < containerEnd) {
            return;
        }
        int depth = 0;
        int index = open;
        String key = "";
        do {
            char character = text.charAt(index);
            depth += character == '[' || character == '{' ? 1 : character == ']' || character == '}' ? -1 : 0;
            if (character == '"') {
                int close = closing("\"", index);
                if (close < text.length() && lookingAt(KEY_END, close + 1)) {
                    key = text.substring(index + 1, close);
                } else if (!ORDINARY_KEY.matcher(key).find()) {
                    add(depth == 1 && text.charAt(open) == '[' ? name : "credentials", index + 1, close, Escaping.JSON);
                }
                index = close;
            }
            index++;
        } while (depth > 0 && index < Math.min(text.length(), open + CONTAINER_LENGTH));
        containerEnd = index;
    }

    private void addElement(MatchResult element) {
        Matcher content = CONTENT.matcher(text).region(element.end(), text.length());
        if (content.lookingAt()) {
            int group = content.start(1) >= 0 ? 1 : 2;
            add(
                    element.group(1),
                    content.start(group),
                    content.end(group),
                    group == 1 ? Escaping.NONE : Escaping.MARKUP);
        }
    }

    private int add(String name, int start, int end, Escaping escaping) {
        String value = text.substring(start, end);
        if (!LITERALS.contains(value)
                && !EXPRESSION.matcher(value).lookingAt()
                && !CredentialNames.isComplaint(value)) {
            NamedValues.find(name, value).forEach(span -> spans.add(span.within(start, escaping)));
        }
        return end;
    }

    /** Where the string that opens at {@code open} ends, or its line does. */
    private int closing(String quote, int open) {
        int index = open + quote.length();
        while (index < text.length() && text.charAt(index) != '\n' && !text.startsWith(quote, index)) {
            index += text.charAt(index) == '\\' ? 2 : 1;
        }
        return Math.min(index, text.length());
    }

    private boolean isTelling(String name) {
        return isTelling.computeIfAbsent(name, NamedValues::mayHoldCredential);
    }

    private boolean lookingAt(Pattern pattern, int start) {
        return pattern.matcher(text).region(start, text.length()).lookingAt();
    }

    private int end(Pattern pattern, int start) {
        Matcher matcher = pattern.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : start;
    }
}
