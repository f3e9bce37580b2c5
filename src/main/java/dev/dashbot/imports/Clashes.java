package dev.dashbot.imports;

import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Decides which of a collection's or a command's variables need another name. One that shared its name with another
 * API's would send requests to that API's host, or take that API's credentials along.
 */
final class Clashes {
    private final Map<String, String> renames = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, Variable> existing;
    private final Predicate<String> isInUse;

    /** {@code isInUse} tells whether a saved request depends on a variable, and {@code freeName} makes a name of a stem. */
    Clashes(
            Imported imported,
            Map<String, Variable> existing,
            Predicate<String> isInUse,
            UnaryOperator<String> freeName) {
        this.existing = existing;
        this.isInUse = isInUse;
        if (imported.requests().isEmpty()) {
            warn(
                    "These variables have another value already, which was kept: ",
                    imported.variables().stream()
                            .filter(variable -> !variable.value().isEmpty() && differs(variable))
                            .map(Variable::name)
                            .toList());
            return;
        }
        // Renaming one changes the value of another that holds it, which may then clash too.
        for (List<Variable> due = atOdds(imported); !due.isEmpty(); due = atOdds(imported)) {
            due.forEach(variable -> renames.computeIfAbsent(
                    variable.name(), name -> twinOf(variable).orElseGet(() -> freeName.apply(name))));
        }
        warn(
                "Some names are taken by other variables, so the import's were renamed: ",
                renames.entrySet().stream()
                        .map(rename -> rename.getKey() + " to " + rename.getValue())
                        .toList());
        if (!imported.format().equals("curl")) {
            Set<String> declared =
                    imported.variables().stream().map(Variable::name).collect(toSet());
            warn(
                    "The import uses variables that it doesn't define, and that other requests use too. Check that they are meant for this API: ",
                    Filler.namesIn(Json.write(imported.requests())).stream()
                            .filter(name ->
                                    !declared.contains(name) && existing.containsKey(name) && isInUse.test(name))
                            .toList());
        }
    }

    /** The new names, by the old. */
    Map<String, String> renames() {
        return renames;
    }

    List<Warning> warnings() {
        return warnings;
    }

    private List<Variable> atOdds(Imported imported) {
        return imported.variables().stream()
                .filter(variable -> !renames.containsKey(variable.name()) && isAtOdds(variable))
                .toList();
    }

    /** An empty variable is a slot to fill, which two APIs can't share. */
    private boolean isAtOdds(Variable variable) {
        Variable current = existing.get(variable.name());
        if (current == null || !variable.enabled()) {
            return false;
        }
        boolean isSlot = current.value().isEmpty() || variable.value().isEmpty();
        return isSlot ? isInUse.test(variable.name()) : differs(variable);
    }

    private boolean differs(Variable variable) {
        Variable current = existing.get(variable.name());
        return current != null
                && !current.value().isEmpty()
                && !current.value().equals(Filler.rename(variable.value(), renames));
    }

    /** The name that an earlier import gave the same plain value. */
    private Optional<String> twinOf(Variable variable) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> existing.get(variable.name() + "_V" + number))
                .takeWhile(Objects::nonNull)
                .filter(twin -> twin.value().equals(variable.value())
                        && !twin.value().isEmpty()
                        && !twin.value().contains("{{"))
                .map(Variable::name)
                .findFirst();
    }

    private void warn(String lead, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add(new Warning(lead + Texts.some(names) + "."));
        }
    }
}
