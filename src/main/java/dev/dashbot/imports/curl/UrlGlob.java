package dev.dashbot.imports.curl;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Expands curl's URL patterns: sets such as {@code {a,b}} and ranges such as {@code [1-9]} or {@code [a-z:2]}. */
final class UrlGlob {
    /** A longer run of near-identical requests only buries the workspace. */
    private static final int MAX_URLS = 100;

    private static final Pattern NUMBERS = Pattern.compile("\\[(\\d{1,18})-(\\d{1,18})(?::([1-9]\\d{0,8}))?]");
    private static final Pattern LETTERS = Pattern.compile("\\[([A-Za-z])-([A-Za-z])(?::([1-9]\\d{0,8}))?]");
    private static final Pattern LITERAL =
            Pattern.compile("\\[]|\\[[0-9A-Fa-f.]{0,4}+:[\\w:.%]{1,60}+]|" + ShellVariables.REFERENCE);
    private static final Pattern PATH_PARAMETER = Pattern.compile("(?<=/)\\{([A-Za-z_][\\w-]{0,80}+)}(?=[/?#]|$)");

    /**
     * The URLs that a pattern stands for.
     *
     * @param pathParams for each {@code /{name}} left in them, the text that curl sends there: the name
     */
    record Expansion(List<String> urls, List<Row> pathParams) {}

    private final Word word;
    private final String text;
    private final List<List<String>> slots = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();
    private final Set<String> pathParameters = new LinkedHashSet<>();
    private int position;
    private boolean isInPath = true;
    private boolean dropsBraces;

    private UrlGlob(Word word) {
        this.word = word;
        this.text = word.text();
    }

    /** A URL that curl refuses as a pattern, such as one with {@code ?page[size]=1}, is taken as it stands. */
    static Expansion expand(Word url, Context context) {
        UrlGlob glob = new UrlGlob(url);
        return glob.parse() ? glob.combine(context) : literal(url);
    }

    static Expansion literal(Word url) {
        return new Expansion(List.of(url.text()), List.of());
    }

    private boolean parse() {
        while (position < text.length()) {
            char character = text.charAt(position);
            isInPath &= character != '?';
            if (character == '\\' && position + 1 < text.length() && "{}[]".indexOf(text.charAt(position + 1)) >= 0) {
                literal.append(text.charAt(position + 1));
                position += 2;
            } else if ("{}[]".indexOf(character) < 0) {
                literal.append(character);
                position++;
            } else if (!readKept() && !readRange() && !readSet()) {
                return false;
            }
        }
        addSlot(List.of(""));
        return true;
    }

    private boolean readKept() {
        boolean followsHost = position > 1 && text.charAt(position - 2) != '/';
        Matcher parameter = isInPath && followsHost ? take(PATH_PARAMETER) : null;
        if (parameter != null) {
            pathParameters.add(parameter.group(1));
        }
        Matcher kept = parameter != null ? parameter : take(LITERAL);
        if (kept != null) {
            literal.append(kept.group());
        }
        return kept != null;
    }

    private boolean readRange() {
        Matcher numbers = take(NUMBERS);
        Matcher range = numbers != null ? numbers : take(LETTERS);
        if (range == null) {
            return false;
        }
        long first = numbers != null
                ? Long.parseLong(range.group(1))
                : range.group(1).charAt(0);
        long last = numbers != null
                ? Long.parseLong(range.group(2))
                : range.group(2).charAt(0);
        long step = Long.parseLong(requireNonNullElse(range.group(3), "1"));
        int width = range.group(1).startsWith("0") ? range.group(1).length() : 1;
        List<String> values = new ArrayList<>();
        for (long value = first; value <= last && values.size() <= MAX_URLS; value += step) {
            String written = numbers != null ? Long.toString(value) : Character.toString((int) value);
            values.add("0".repeat(Math.max(0, width - written.length())) + written);
        }
        addSlot(values);
        return !values.isEmpty() && slots.size() <= 2 * MAX_URLS;
    }

    private boolean readSet() {
        if (text.charAt(position) != '{' || text.startsWith("{}", position)) {
            return false;
        }
        List<String> values = new ArrayList<>();
        StringBuilder value = new StringBuilder();
        position++;
        while (position < text.length() && "{[]".indexOf(text.charAt(position)) < 0) {
            char character = text.charAt(position++);
            if (character != ',' && character != '}') {
                value.append(character == '\\' && position < text.length() ? text.charAt(position++) : character);
                continue;
            }
            if (values.size() <= MAX_URLS) {
                values.add(value.toString());
            }
            value.setLength(0);
            if (character == '}') {
                dropsBraces |= values.size() == 1 || values.get(0).startsWith("\"");
                addSlot(values);
                return slots.size() <= 2 * MAX_URLS;
            }
        }
        return false;
    }

    private void addSlot(List<String> values) {
        slots.add(List.of(literal.toString()));
        slots.add(values);
        literal.setLength(0);
    }

    private Expansion combine(Context context) {
        long count = slots.stream()
                .mapToLong(List::size)
                .reduce(1, (product, size) -> Math.min(product * size, MAX_URLS + 1));
        if (count > MAX_URLS) {
            context.warn(word, "the URL is a pattern for more than 100 requests. Only the first 100 were imported.");
        }
        if (dropsBraces) {
            context.warn(word, "curl reads braces in a URL as a list of choices, and drops them. Add -g to send them.");
        }
        pathParameters.forEach(name -> context.warn(
                word,
                "curl sends {%1$s} in the path as \"%1$s\". Give that path parameter its real value.".formatted(name)));
        context.paste().charge(word.offset(), (count - 1) * text.length());
        List<String> urls = IntStream.range(0, (int) Math.min(count, MAX_URLS))
                .mapToObj(this::url)
                .toList();
        return new Expansion(
                urls, pathParameters.stream().map(name -> Row.of(name, name)).toList());
    }

    /** The last pattern varies fastest. */
    private String url(int index) {
        Deque<String> chosen = new ArrayDeque<>();
        int rest = index;
        for (int slot = slots.size() - 1; slot >= 0; slot--) {
            List<String> values = slots.get(slot);
            chosen.addFirst(values.get(rest % values.size()));
            rest /= values.size();
        }
        return String.join("", chosen);
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length()).useTransparentBounds(true);
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }
}
