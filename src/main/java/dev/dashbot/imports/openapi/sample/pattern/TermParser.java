package dev.dashbot.imports.openapi.sample.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Parses ECMA-262 syntax as leniently as browsers do, plus the flags and anchors that authors bring from Java. */
final class TermParser {
    /** Far more than a written pattern has, and few enough for recursion. */
    private static final int MAX_GROUP_DEPTH = 50;

    private static final Pattern COUNT = Pattern.compile("\\{(\\d+)(,(\\d*))?}");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?[imsuU-]+\\)");
    private static final Pattern LOOKAROUND = Pattern.compile("\\(\\?<?[=!]");
    private static final Pattern NOT_CAPTURING = Pattern.compile("\\(\\?(?:[imsuU-]*:|>)");
    private static final Pattern CAPTURING = Pattern.compile("\\((?:\\?P?<(\\w+)>)?");
    private static final Pattern REFERENCE = Pattern.compile("\\\\(?:([1-9])|k<(\\w+)>)");
    private static final Pattern BOUNDARY = Pattern.compile("\\^|\\\\[bBAzZ]");

    private final Cursor cursor;
    private final CharacterReader characters;
    private final List<String> groupNames = new ArrayList<>();

    private TermParser(String source, boolean knowsProperties) {
        this.cursor = new Cursor(source);
        this.characters = new CharacterReader(cursor, knowsProperties);
    }

    /** Throws {@link PatternSyntaxException} if the source is no pattern. */
    static Term parse(String source, boolean knowsProperties) {
        TermParser parser = new TermParser(source, knowsProperties);
        Term term = parser.choice(0);
        if (!parser.cursor.isAtEnd()) {
            throw parser.cursor.error("Unmatched )");
        }
        return term;
    }

    private Term choice(int depth) {
        if (depth > MAX_GROUP_DEPTH) {
            throw cursor.error("Groups nest too deeply");
        }
        List<Term> options = new ArrayList<>();
        do {
            List<Term> terms = new ArrayList<>();
            while (!cursor.isAtEnd() && !cursor.isAt("|") && !cursor.isAt(")")) {
                terms.add(quantified(atom(depth)));
            }
            options.add(Term.Sequence.of(terms));
        } while (cursor.take("|"));
        return Term.Choice.of(options);
    }

    private Term atom(int depth) {
        if (cursor.take("$")) {
            return new Term.Assertion("\\z");
        }
        if (cursor.isAt("*") || cursor.isAt("+") || cursor.isAt("?")) {
            throw cursor.error("Nothing to repeat");
        }
        return cursor.take(BOUNDARY)
                .or(() -> cursor.take(FLAGS))
                .<Term>map(match -> new Term.Assertion(match.group()))
                .or(() -> cursor.take(LOOKAROUND).map(match -> new Term.Lookaround(match.group(), enclosed(depth))))
                .or(() -> cursor.take(NOT_CAPTURING).map(match -> new Term.Group(match.group(), 0, enclosed(depth))))
                .or(() -> cursor.take(CAPTURING).map(match -> capturing(match, depth)))
                .or(() -> cursor.take(REFERENCE).map(this::reference))
                .orElseGet(characters::read);
    }

    private Term capturing(Matcher opening, int depth) {
        groupNames.add(Objects.requireNonNullElse(opening.group(1), ""));
        int number = groupNames.size();
        return new Term.Group("(", number, enclosed(depth));
    }

    private Term reference(Matcher match) {
        boolean isNumbered = match.group(1) != null;
        return new Term.BackReference(
                isNumbered ? Integer.parseInt(match.group(1)) : groupNames.indexOf(match.group(2)) + 1);
    }

    private Term enclosed(int depth) {
        Term term = choice(depth + 1);
        if (!cursor.take(")")) {
            throw cursor.error("Unclosed group");
        }
        return term;
    }

    private Term quantified(Term term) {
        Term repeated;
        if (cursor.take("*")) {
            repeated = new Term.Repeat(term, 0, Term.UNBOUNDED);
        } else if (cursor.take("+")) {
            repeated = new Term.Repeat(term, 1, Term.UNBOUNDED);
        } else if (cursor.take("?")) {
            repeated = new Term.Repeat(term, 0, 1);
        } else {
            repeated = cursor.take(COUNT).map(match -> counted(term, match)).orElse(term);
        }
        // Whether a repeat is lazy or possessive hardly bears on whether there is a match.
        if (repeated instanceof Term.Repeat && !cursor.take("?")) {
            cursor.take("+");
        }
        return repeated;
    }

    private static Term counted(Term term, Matcher match) {
        int least = count(match.group(1));
        return new Term.Repeat(term, least, match.group(2) == null ? least : count(match.group(3)));
    }

    private static int count(String digits) {
        return digits.isEmpty() || digits.length() > 6 ? Term.UNBOUNDED : Integer.parseInt(digits);
    }
}
