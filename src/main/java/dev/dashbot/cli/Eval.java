package dev.dashbot.cli;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.eval.EvalCase;
import dev.dashbot.eval.Evaluation;
import dev.dashbot.eval.Score;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.SavedModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the configured model. It reads the saved model from the workspace, and changes nothing there. */
@Command(
        name = "eval",
        description = "Measures how many broken requests the configured model fixes, on loopback.",
        footer = {
            "",
            "Examples:",
            "  dashbot eval --provider ollama --model qwen2.5-coder:7b",
            "  dashbot eval --only date --json"
        })
final class Eval extends WorkspaceCommand {
    @Option(names = "--only", paramLabel = "TEXT", description = "Runs only the cases whose name holds the text.")
    String only = "";

    @Option(names = "--json", description = "Prints every case and the totals as JSON.")
    boolean json;

    Eval(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() throws IOException {
        EvalCase.Suite suite = EvalCase.Suite.bundled().only(only);
        if (suite.size() == 0) {
            throw Problem.invalid(
                    "no_cases", "No case has \"" + only + "\" in its name. Run without --only to see them all.");
        }

        try (Evaluation evaluation = new Evaluation(flags.all(), savedModel())) {
            Score score = evaluation.run(suite, row -> shell.err().line(line(row)));
            shell.out().line(json ? Json.write(score) : summary(score));
        }
        return SUCCESS;
    }

    private SavedModel savedModel() {
        try (Services services = open()) {
            return services.store().read(tables -> tables.settings().model());
        }
    }

    private static String line(Score.Case row) {
        return String.format(
                Locale.ROOT,
                "%-9s %6.1f s  %s%s",
                row.fixed() ? "fixed" : "not fixed",
                row.timeMs() / 1000.0,
                row.name(),
                row.modelError().isEmpty() ? "" : " (" + row.modelError() + ")");
    }

    private static String summary(Score score) {
        Score.Totals total = score.total();
        List<String> lines = new ArrayList<>(List.of(
                "Model:          " + (score.model().isEmpty() ? "none" : Terminal.plain(score.model())),
                "Fixed:          %s (%s within the rules, %s beyond them)"
                        .formatted(fixed(total), fixed(score.withinRules()), fixed(score.beyondRules()))));
        if (total.replies() > 0) {
            lines.add("Valid replies:  %d of %d, with %s"
                    .formatted(
                            total.validReplies(),
                            total.replies(),
                            Texts.count(total.droppedActions(), "dropped action")));
            lines.add("Tokens:         "
                    + (total.inputTokens() == 0
                            ? "not counted by the provider"
                            : "%d in, %d out".formatted(total.inputTokens(), total.outputTokens())));
        }
        lines.add(String.format(Locale.ROOT, "Time:           %.1f s", total.timeMs() / 1000.0));
        return String.join("\n", lines);
    }

    private static String fixed(Score.Totals totals) {
        return totals.fixed() + " of " + totals.cases();
    }
}
