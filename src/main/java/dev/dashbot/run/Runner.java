package dev.dashbot.run;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Network;
import dev.dashbot.base.Spelling;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.Archive;
import dev.dashbot.script.Jump;
import dev.dashbot.script.Scopes;
import dev.dashbot.script.Scripts;
import dev.dashbot.script.VariableEdit;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.ScriptedSender;
import dev.dashbot.send.Sender;
import dev.dashbot.send.Session;
import dev.dashbot.send.TokenSource;
import dev.dashbot.send.VariableStore;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a suite. It keeps no body, and of each request only what the report needs. */
public final class Runner {
    /** Of one request's script output, in a report. */
    private static final int MAX_KEPT_OUTPUT = 32_000;

    /** Hears of a run as it goes, with the credentials masked that are known by then. */
    public interface Listener {
        /** {@code place} of {@code count} is the request's among those of all iterations, from 0. */
        void onStart(long place, long count, Totals soFar);

        void onResult(RequestResult result);

        void onWarning(String message);
    }

    private final CountDownLatch interrupted = new CountDownLatch(1);
    private final List<RequestResult> kept = new ArrayList<>();
    private final List<RequestResult.Line> output = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Suite suite;
    private final RunOptions options;
    private final Keeper keeper;
    private final Listener listener;
    private final Session session;
    private final Masker masker;
    /** Each send has its own, since one that lasted would gather the listeners of all. */
    private volatile Cancellation sending = new Cancellation();

    private Totals totals = Totals.NONE;
    private RunReport.@Nullable Stop stop;

    public Runner(Suite suite, RunOptions given, Keeper keeper, Listener listener) {
        this.suite = suite;
        options = given.withVariables(suite.secretMarker(List.of()));
        this.keeper = keeper;
        this.listener = listener;
        Scopes scopes = new Scopes(suite.variables(), suite.collection(), options.overrides());
        session = new Session(variableStore(suite.variables(), keeper), scopes);
        masker = session.secrets().masker();
    }

    /** Blocks until the run is over. Call it once. */
    public RunReport run(Scripts scripts, Network network, TokenSource tokens) {
        long start = System.nanoTime();
        ScriptedSender sender =
                new ScriptedSender(new Sender(network, suite.attachments(), tokens, keeper.log()), scripts, this::log);
        learnCredentials();
        suite.warnings().forEach(warning -> warn(warning.message()));
        try {
            for (int iteration = 0; iteration < options.iterations() && stop == null; iteration++) {
                iterate(sender, iteration);
            }
        } finally {
            keeper.flush();
        }
        return report(Duration.ofNanos(System.nanoTime() - start));
    }

    /** Ends the run soon, from any thread. The request under way is left out of the report. */
    public void interrupt() {
        interrupted.countDown();
        sending.cancel();
    }

    private void iterate(ScriptedSender sender, int iteration) {
        session.beginIteration(iteration, options.iterations(), options.row(iteration));
        long size = suite.requests().size();
        Route route = new Route(suite.requests());
        while (!route.isOver() && stop == null) {
            listener.onStart(iteration * size + route.position(), options.iterations() * size, totals);
            Request request = route.current();
            ScriptedSender.Step step = send(sender, request);
            if (step == null) {
                stop = new RunReport.Stop(RunReport.Cause.INTERRUPTED, "The run was interrupted.");
                return;
            }
            RequestResult result = record(request, iteration, step.result());
            if (options.bails() && result.verdict().isFailure()) {
                stop = new RunReport.Stop(RunReport.Cause.BAILED, "The run stopped at its first failure.");
            } else {
                advance(route, result, step.jump());
            }
        }
    }

    /** Null if the run is interrupted. */
    private ScriptedSender.@Nullable Step send(ScriptedSender sender, Request request) {
        Cancellation cancellation = new Cancellation();
        sending = cancellation;
        if (isInterruptedWithin(totals.requests().total() == 0 ? Duration.ZERO : options.delay())) {
            return null;
        }
        Request ready = request.toBuilder()
                .auth(suite.archive().effectiveAuth(request))
                .settings(options.settings().apply(request.settings()))
                .build();
        ScriptedSender.Step step = sender.send(ready, session, cancellation);
        return cancellation.isCancelled() ? null : step;
    }

    private RequestResult record(Request request, int iteration, Sender.Result sent) {
        keeper.keep(request, sent);
        Exchange.Failure error = sent.exchange().error();
        // A script's fault is in the log too.
        output.removeIf(line -> error != null && line.message().equals(error.message()));
        RequestResult result = RequestResult.of(request, iteration + 1, sent.exchange(), output)
                .masked(masker::mask);
        output.clear();
        totals = totals.plus(result);
        if (options.keepsAll() || result.verdict().isFailure()) {
            kept.add(result.shortened(options.keepsAll() ? MAX_KEPT_OUTPUT : 0));
        }
        listener.onResult(result);
        return result;
    }

    private void advance(Route route, RequestResult last, @Nullable Jump jump) {
        if (!route.advance(jump) && jump != null) {
            String wanted = String.valueOf(jump.request());
            String shown = masker.mask(wanted);
            List<String> names = suite.requests().stream().map(Request::name).toList();
            warn("\"%s\" called setNextRequest(\"%s\"), and the run has no such request, so the iteration ended.%s"
                    .formatted(last.name(), Texts.shorten(shown, 100), Spelling.didYouMean(wanted, names)));
        } else if (route.loops() > options.maxLoops()) {
            stop = new RunReport.Stop(
                    RunReport.Cause.ENDLESS_LOOP,
                    "setNextRequest went back over %s in one iteration, last from \"%s\" to \"%s\". End the loop in the script, or raise --max-loops."
                            .formatted(
                                    Texts.count(options.maxLoops(), "time"),
                                    last.name(),
                                    route.current().name()));
        }
    }

    /** An early response may echo what only a later request, a later row or another environment shows to be one. */
    private void learnCredentials() {
        Secrets secrets = session.secrets();
        Archive archive = suite.archive();
        Stream.concat(archive.environments().stream().map(Environment::variables), options.data().stream())
                .flatMap(List::stream)
                .distinct()
                .forEach(secrets::learn);
        Stream.concat(
                        archive.requests().stream().map(Request::auth),
                        archive.folders().stream().map(Folder::auth))
                .distinct()
                .forEach(secrets::learn);
        secrets.learnRows(archive.requests().stream()
                .flatMap(request -> Stream.concat(request.headers().stream(), request.params().stream()))
                .distinct()
                .toList());
    }

    /** Masks once more, for the credentials that came to light after a request. */
    private RunReport report(Duration time) {
        kept.replaceAll(result -> result.masked(masker::mask));
        return new RunReport(
                masker.mask(suite.name()),
                stop == null && totals.requests().failed() == 0,
                stop == null ? null : new RunReport.Stop(stop.code(), masker.mask(stop.message())),
                options.iterations(),
                (double) time.toMillis(),
                totals,
                kept,
                warnings.stream().map(masker::mask).map(Warning::new).toList());
    }

    private void log(LogEntry entry) {
        keeper.log().add(entry);
        if (entry.source() == LogEntry.Source.SCRIPT) {
            output.add(new RequestResult.Line(entry.level(), entry.message()));
        }
    }

    private void warn(String message) {
        if (warnings.add(message)) {
            listener.onWarning(masker.mask(message));
        }
    }

    private boolean isInterruptedWithin(Duration wait) {
        try {
            return interrupted.await(wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    /** The run has its own copy, so what others save meanwhile doesn't steer it. */
    private static VariableStore variableStore(Variables start, Keeper keeper) {
        VariableStore own = VariableStore.inMemory(start);
        return new VariableStore() {
            @Override
            public Variables read() {
                return own.read();
            }

            @Override
            public void save(List<VariableEdit> edits) {
                own.save(edits);
                keeper.keep(edits);
            }
        };
    }
}
