package dev.dashbot.diagnose.inquiry;

import dev.dashbot.workspace.Filler;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One text of a request that a fix can rewrite.
 *
 * @param kind what a sentence calls it, such as "the header"
 * @param name its row's name, or empty
 */
public record Slot(
        Place place,
        String kind,
        String name,
        Function<Setup, String> reader,
        BiFunction<Setup, String, Setup> writer) {
    private static final Pattern PIECE = Pattern.compile("\\{\\{([^{}]++)}}|[^{]++|\\{");

    /** The value of a variable that {@code user} refers to. */
    public static Slot ofVariable(String name, Slot user) {
        return new Slot(
                user.place,
                "the variable",
                name,
                setup -> setup.variable(name).orElse(""),
                (setup, text) -> setup.withVariable(name, text));
    }

    /** Whether it is one of these fields of the auth, by their names in JSON. */
    public boolean isAuth(String... fields) {
        return Stream.of(fields).map(Slots::kindOfAuth).anyMatch(kind::equals);
    }

    /** As typed. */
    public String text(Setup setup) {
        return reader.apply(setup);
    }

    public String filled(Setup setup) {
        return setup.fill(text(setup));
    }

    public Setup with(Setup setup, String text) {
        return writer.apply(setup, text);
    }

    /** The variables in force that it refers to. */
    public List<Slot> variables(Setup setup) {
        return Filler.namesIn(text(setup)).stream()
                .filter(variable -> setup.variable(variable).isPresent())
                .map(variable -> ofVariable(variable, this))
                .toList();
    }

    /**
     * Makes the filled text what {@code repair} makes of it. The change goes where the fault is, in the text itself or in
     * a variable, and every reference stays one. Empty if there is no such change.
     */
    public Optional<Setup> mend(Setup setup, UnaryOperator<String> repair) {
        String goal = repair.apply(filled(setup));
        if (goal.equals(filled(setup))) {
            return Optional.empty();
        }
        Setup inText = with(setup, repair.apply(text(setup)));
        return Stream.of(inText, inVariables(setup, repair), inVariables(inText, repair))
                .filter(mended -> filled(mended).equals(goal))
                .findFirst()
                .or(() -> splice(setup, goal));
    }

    /** With the value of each of its variables repaired. */
    public Setup inVariables(Setup setup, UnaryOperator<String> repair) {
        Setup mended = setup;
        for (Slot variable : variables(setup)) {
            mended = variable.with(mended, repair.apply(variable.text(mended)));
        }
        return mended;
    }

    /** Reaches the goal by changing one stretch of literal text, else one variable. */
    private Optional<Setup> splice(Setup setup, String goal) {
        String text = text(setup);
        List<MatchResult> pieces = PIECE.matcher(text)
                .results()
                .limit(100)
                .sorted(Comparator.comparing(piece -> piece.group(1) != null))
                .toList();
        for (MatchResult piece : pieces) {
            String head = text.substring(0, piece.start());
            String tail = text.substring(piece.end());
            String before = setup.fill(head);
            String after = setup.fill(tail);
            if (goal.length() < before.length() + after.length() || !goal.startsWith(before) || !goal.endsWith(after)) {
                continue;
            }
            String middle = goal.substring(before.length(), goal.length() - after.length());
            if (piece.group(1) == null) {
                return Optional.of(with(setup, head + middle + tail));
            }
            String variable = piece.group(1).strip();
            if (setup.variable(variable).filter(value -> !value.contains("{{")).isPresent()) {
                return Optional.of(setup.withVariable(variable, middle));
            }
        }
        return Optional.empty();
    }
}
