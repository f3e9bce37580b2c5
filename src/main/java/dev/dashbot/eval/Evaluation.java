package dev.dashbot.eval;

import dev.dashbot.assistant.Chat;
import dev.dashbot.assistant.ChatListener;
import dev.dashbot.assistant.ask.Asked;
import dev.dashbot.assistant.ask.Usage;
import dev.dashbot.assistant.task.Fix;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.base.TempFolder;
import dev.dashbot.llm.ModelException;
import dev.dashbot.llm.ModelSettings;
import dev.dashbot.services.Services;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.SecretKey;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.SavedModel;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs cases through the real fix task, in a workspace of its own that is deleted afterwards. */
public final class Evaluation implements AutoCloseable {
    /** Failures that say something about the model. Any other says that it can't be reached, and ends the run. */
    private static final Set<String> OWN_FAILURES = Set.of(
            "invalid_reply",
            "length",
            "refused",
            "blocked",
            "empty",
            "endless_whitespace",
            "reply_too_large",
            "stopped",
            "too_slow");

    private final CaseApi api;
    private final TempFolder folder;
    private final Services services;

    /** The model is the one that {@code environment} names, else {@code saved}. */
    public Evaluation(Map<String, String> environment, SavedModel saved) throws IOException {
        ModelSettings.resolve(environment);
        api = new CaseApi();
        folder = TempFolder.create("dashbot-eval");
        Map<String, String> direct = new HashMap<>(environment);
        direct.put(
                "no_proxy",
                environment.getOrDefault("no_proxy", environment.getOrDefault("NO_PROXY", "")) + "," + api.authority());
        // A key that is never written down, since the saved model's own key passes through this workspace.
        services = Services.open(DataFolder.open(folder.path()), new SecretKey(Ids.next(), false), direct);
        services.store().write(tables -> {
            tables.settings().setModel(saved);
            return saved;
        });
    }

    /** Blocks. Each case's row goes to {@code onRow} as it ends. A model that can't be reached is a {@link Problem}. */
    public Score run(EvalCase.Suite suite, Consumer<Score.Case> onRow) {
        String model = modelName();
        List<Score.Case> rows = new ArrayList<>();
        for (EvalCase one : Stream.concat(suite.withinRules().stream(), suite.beyondRules().stream())
                .toList()) {
            rows.add(run(one, suite.beyondRules().contains(one)));
            onRow.accept(rows.get(rows.size() - 1));
        }
        return new Score(model, rows);
    }

    @Override
    public void close() throws IOException {
        services.close();
        api.close();
        folder.close();
    }

    private String modelName() {
        try {
            return services.models()
                    .current()
                    .map(model -> model.provider() + "/" + model.name())
                    .orElse("");
        } catch (ModelException e) {
            throw unusable(e.code(), e.detail());
        }
    }

    private Score.Case run(EvalCase one, boolean isBeyondRules) {
        String requestId = setUp(one);
        if (api.accepts(() -> services.sends().send(requestId))) {
            throw new IllegalStateException("The case is not broken: " + one.name());
        }
        List<Asked> asks = new ArrayList<>();
        ChatListener listener = new ChatListener() {
            @Override
            public void onAsked(Asked asked) {
                asks.add(asked);
            }
        };
        long start = System.nanoTime();
        Message.Reply reply = services.assistant()
                .answer(new Chat(requestId, "Fix this request.", Fix.NAME, "", true), listener, new Cancellation());
        long timeMs = Duration.ofNanos(System.nanoTime() - start).toMillis();
        Message.ModelError error = reply.modelError();
        if (error != null && !OWN_FAILURES.contains(error.code())) {
            throw unusable(error.code(), error.message());
        }
        Usage usage = asks.stream().map(Asked::usage).reduce(Usage.NONE, Usage::plus);
        return new Score.Case(
                one.name(),
                isBeyondRules,
                isFixed(requestId, reply),
                asks.size(),
                (int) asks.stream().filter(Asked::wasValidAtOnce).count(),
                reply.dropped().size(),
                usage.inputTokens(),
                usage.outputTokens(),
                timeMs,
                error == null ? "" : error.code());
    }

    private String setUp(EvalCase one) {
        api.serve(one);
        List<Variable> variables = Stream.concat(
                        Stream.of(Variable.of("base", "http://" + api.authority())), one.variables().stream())
                .toList();
        return services.store().write(tables -> {
            tables.environments()
                    .update(tables.environments().get(Environment.GLOBAL).withVariables(variables));
            return tables.requests().create(one.request()).id();
        });
    }

    /** The API has the last word. Only verified edits are applied, since an untried one may lead to another host. */
    private boolean isFixed(String requestId, Message.Reply reply) {
        boolean isVerified = !reply.actions().isEmpty()
                && reply.actions().stream()
                        .allMatch(action -> action.check().status().equals(Action.Check.VERIFIED));
        return isVerified
                && api.accepts(() -> {
                    services.applier().applyMessage(reply.id(), null);
                    services.sends().send(requestId);
                });
    }

    private static Problem unusable(String code, String detail) {
        return new Problem(Problem.Kind.UNAVAILABLE, code, "The model could not be measured. " + detail);
    }
}
