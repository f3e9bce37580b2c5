package dev.dashbot.run;

import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variable;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How a suite is run.
 *
 * @param overrides variables that win over all others
 * @param data a row for each iteration; the last one serves any further iterations
 * @param maxLoops how often scripts may send one iteration back
 * @param settings changes each request's own
 * @param keepsAll whether the report holds every request, or only those that failed
 */
public record RunOptions(
        List<Variable> overrides,
        List<List<Variable>> data,
        int iterations,
        boolean bails,
        int maxLoops,
        Duration delay,
        UnaryOperator<SendSettings> settings,
        boolean keepsAll) {
    RunOptions withVariables(UnaryOperator<List<Variable>> change) {
        return new RunOptions(
                change.apply(overrides),
                data.stream().map(change).toList(),
                iterations,
                bails,
                maxLoops,
                delay,
                settings,
                keepsAll);
    }

    List<Variable> row(int iteration) {
        return data.isEmpty() ? List.of() : data.get(Math.min(iteration, data.size() - 1));
    }
}
