package dev.dashbot.secret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds credentials in a text without knowing them, by the name that they stand under in JSON, XML, YAML, a query or a
 * header line. It looks only around each name, so the text may be broken, cut, or a mix of these.
 */
final class SecretFinder {
    private static final Pattern NAME = Pattern.compile(
            "(?<![\\w.-])([A-Za-z_][\\w.-]{1,63}+)]?(?:\\\\?[\"']\\s{0,8}+([:=])\\s{0,200}+| {0,4}+([:=])[ \\t]{0,40}+)");
    private static final Pattern ELEMENT = Pattern.compile(
            "<(?:[\\w.-]{1,40}+:)?([\\w.-]{2,64}+)(?:\\s[^<>]{0,500}+)?>(?:\\s*+<!\\[CDATA\\[((?s:.){0,8000}?)]]>|([^<]*+)</)");
    private static final Pattern NAME_AND_VALUE = Pattern.compile(
            "\"(?:[Nn]ame|[Kk]ey)\"\\s*+:\\s*+\"([^\"]{1,64}+)\"\\s*+,(?:\\s*+\"(?![Vv]alue\")\\w++\"\\s*+:[^,{}]{1,40}+,){0,3}+\\s*+\"[Vv]alue\"\\s*+:\\s*+(?=\")");
    private static final Pattern BARE_VALUE = Pattern.compile("(?:\\{\\{[^{}]*+}}|[^\\s&\"'`,;<>{}\\[\\]\\\\])++");
    private static final Pattern REST_OF_LINE = Pattern.compile("[^\\r\\n\"']*+");
    private static final Pattern LINE_START = Pattern.compile("(?:^|\\n)[ \\t-]*$");
    private static final Pattern LINE_END = Pattern.compile("[ \\t]*+(?:\\R|$)");
    private static final Pattern KEY_END = Pattern.compile("\\s*+:");
    private static final Pattern CONTAINER = Pattern.compile("\\[|\\{(?!\\{)");
    private static final Set<String> LITERALS = Set.of("true", "false", "null");

    /** How far into a list or an object its name still counts. */
    private static final int CONTAINER_LENGTH = 8000;

    private final List<Span> spans = new ArrayList<>();
    private final Map<String, Boolean> isTelling = new HashMap<>();
    private final String text;

    private SecretFinder(String text) {
        this.text = text;
    }

    static List<Span> inText(String text) {
        SecretFinder finder = new SecretFinder(text);
        finder.findPairs();
        ELEMENT.matcher(text)
                .results()
                .filter(element -> finder.isTelling(element.group(1)))
                .forEach(finder::addElement);
        NAME_AND_VALUE.matcher(text).results().forEach(pair -> finder.addQuoted(pair.group(1), pair.end()));
        finder.spans.addAll(Shapes.find(text));
        finder.spans.removeIf(span -> Span.isHarmless(span.value()));
        return finder.spans;
    }

    /** Searches the value of a header, parameter or field. */
    static List<Span> inValue(String name, String value) {
        List<Span> spans = NamedValues.find(name, value);
        return spans.isEmpty() ? inText(value) : spans;
    }

    private void findPairs() {
        Matcher pair = NAME.matcher(text);
        int from = 0;
        while (pair.find(from)) {
            int found = spans.size();
            if (isTelling(pair.group(1))) {
                addValue(pair);
            }
            from = spans.size() > found && !lookingAt(CONTAINER, pair.end())
                    ? spans.get(spans.size() - 1).end()
                    : pair.end();
        }
    }

    private void addValue(MatchResult pair) {
        String name = pair.group(1);
        int start = pair.end();
        if (text.startsWith("\"", start) || text.startsWith("'", start) || text.startsWith("\\\"", start)) {
            addQuoted(name, start);
        } else if (lookingAt(CONTAINER, start)) {
            addContainer(name, start);
        } else if (NamedValues.isCookieHeader(name)) {
            add(name, start, end(REST_OF_LINE, start), Escaping.NONE);
        } else {
            int valueStart = NamedValues.afterSchemes(text, start);
            int end = end(BARE_VALUE, valueStart);
            String value = text.substring(valueStart, end);
            boolean isHeaderLine = ":".equals(pair.group(3));
            if (!LITERALS.contains(value)
                    && (!isHeaderLine || CredentialNames.looksGenerated(value) || standsAlone(pair.start(), end))) {
                add(name, valueStart, end, isHeaderLine ? Escaping.NONE : Escaping.PERCENT);
            }
        }
    }

    /** A plain word after a colon is prose ("Invalid token: try again"), unless the pair is quoted or is a whole line. */
    private boolean standsAlone(int start, int end) {
        boolean isQuoted = start > 0 && "\"'".indexOf(text.charAt(start - 1)) >= 0;
        return isQuoted
                || (LINE_START
                                .matcher(text.substring(Math.max(0, start - 80), start))
                                .find()
                        && lookingAt(LINE_END, end));
    }

    private void addQuoted(String name, int open) {
        String quote = text.substring(open, open + (text.charAt(open) == '\\' ? 2 : 1));
        add(name, open + quote.length(), closing(quote, open), quote.equals("'") ? Escaping.NONE : Escaping.JSON);
    }

    /** The name covers a list's own texts. Deeper down, or in an object, a text also has to look generated. */
    private void addContainer(String name, int open) {
        int depth = 0;
        int index = open;
        String key = "";
        do {
            char character = text.charAt(index);
            depth += character == '[' || character == '{' ? 1 : character == ']' || character == '}' ? -1 : 0;
            if (character == '"') {
                int close = closing("\"", index);
                String value = text.substring(index + 1, close);
                if (close < text.length() && lookingAt(KEY_END, close + 1)) {
                    key = value;
                } else if (!key.matches("(?i).*(?:id|type|name|user|email)")) {
                    add(depth == 1 && text.charAt(open) == '[' ? name : "credentials", index + 1, close, Escaping.JSON);
                }
                index = close;
            }
            index++;
        } while (depth > 0 && index < Math.min(text.length(), open + CONTAINER_LENGTH));
    }

    private void addElement(MatchResult element) {
        int group = element.start(2) >= 0 ? 2 : 3;
        add(element.group(1), element.start(group), element.end(group), group == 2 ? Escaping.NONE : Escaping.MARKUP);
    }

    private void add(String name, int start, int end, Escaping escaping) {
        String value = text.substring(start, end);
        if (!CredentialNames.isComplaint(value)) {
            NamedValues.find(name, value).forEach(span -> spans.add(span.within(start, escaping)));
        }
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
