package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.log.Log;
import dev.dashbot.script.Jump;
import dev.dashbot.script.Received;
import dev.dashbot.script.Scopes;
import dev.dashbot.script.Script;
import dev.dashbot.script.ScriptResult;
import dev.dashbot.script.VariableEdit;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The scripts of one send: it runs them, saves their variables, and masks and logs what they give. */
final class ScriptSteps {
    /** Of an error's or a test's message: room for a long diff. */
    private static final int MAX_MESSAGE_LENGTH = 2000;

    /** Of a line of output. The sandbox hands over more, so that a credential at the cut is seen whole. */
    private static final int MAX_LINE_LENGTH = 16_000;

    private final List<ScriptRun> runs = new ArrayList<>();
    private final List<Exchange.TestResult> tests = new ArrayList<>();
    private final List<Script.Line> output = new ArrayList<>();
    private final ScriptedSender parts;
    private final Request request;
    private final Session session;
    private final Sender sender;
    private final Cancellation cancellation;
    private final Scopes scopes;
    private final Secrets secrets;
    private @Nullable SendFailure failure;
    /** The variables under which the request's credentials were last learnt. */
    private Variables learnt;

    private @Nullable Jump jump;
    private boolean hasNewVariables;

    ScriptSteps(ScriptedSender parts, Request request, Session session, Cancellation cancellation) {
        this.parts = parts;
        this.request = request;
        this.session = session;
        this.cancellation = cancellation;
        Script.Run run = session.run();
        sender = run == null ? parts.sender() : parts.sender().keeping(run.cookies());
        scopes = session.scopes();
        secrets = session.secrets();
        secrets.learn(request);
        learnt = scopes.inForce();
    }

    /** Gives the request as the script leaves it. */
    Request runBefore() {
        return request.preRequestScript().isBlank() ? request : run(ScriptRun.Field.PRE_REQUEST, request, null);
    }

    Sender.Result sendUnlessFailed(Request edited, StreamUpdate.Listener listener) {
        return failure == null
                ? sender.send(edited, scopes.inForce(), secrets, cancellation, listener)
                : new Recorder(
                                request,
                                secrets,
                                new Trace(),
                                isSkipped() ? parts.log() : Log.NONE,
                                listener,
                                bytes -> {})
                        .failed(failure);
    }

    /** Runs only on a whole response, which a stream that the user stopped is not. */
    void runAfter(Request edited, Sender.Result result) {
        boolean isWhole = result.exchange().error() == null && !cancellation.isCancelled();
        if (isWhole && !request.postResponseScript().isBlank()) {
            scopes.refresh(session.store().read());
            run(ScriptRun.Field.POST_RESPONSE, edited, result.received());
        }
    }

    Sender.Result addTo(Sender.Result result) {
        Exchange exchange = result.exchange();
        Exchange.Response response = exchange.response();
        // A value of the response is a credential from the moment that a script keeps it as one.
        Set<String> echoes = hasNewVariables && response != null ? secrets.echoedIn(response) : result.echoes();
        Exchange.Failure error = failure == null ? exchange.error() : failure.toFailure();
        return new Sender.Result(exchange.withScripts(runs, tests, error), result.body(), echoes, result.last());
    }

    /** The last that a script asked for. */
    @Nullable
    Jump jump() {
        return jump;
    }

    private Received sendForScript(Request made, Cancellation ended) {
        session.secrets().learn(made);
        logOutput();
        return sender.send(made, scopes.inForce(), secrets, ended, StreamUpdate.Listener.NONE)
                .received();
    }

    private Request run(ScriptRun.Field field, Request input, @Nullable Received response) {
        try {
            Script script = new Script(
                    field.of(request), input, response, scopes, this::sendForScript, output::add, session.run());
            ScriptResult result = parts.scripts().run(script, cancellation);
            saveVariables();
            learnChanges(input, result.request());
            record(field, result);
            steer(result);
            return result.request();
        } catch (CancellationException e) {
            session.secrets().learn(input);
            logOutput();
            failure = new SendFailure(
                    Exchange.Code.CANCELLED, "The send was cancelled during its " + field.label() + " script.");
            return input;
        }
    }

    private void learnChanges(Request input, Request edited) {
        if (!scopes.inForce().equals(learnt) || !edited.equals(input)) {
            learnt = scopes.inForce();
            session.secrets().learn(edited);
        }
    }

    private void steer(ScriptResult result) {
        if (result.jump() != null) {
            jump = result.jump();
        }
        if (result.skipsRequest()) {
            failure = new SendFailure(
                    Exchange.Code.SKIPPED,
                    "The request was not sent, since its pre-request script called pm.execution.skipRequest().");
        }
    }

    private boolean isSkipped() {
        return failure != null && failure.toFailure().code() == Exchange.Code.SKIPPED;
    }

    private void saveVariables() {
        List<VariableEdit> edits = scopes.takeEdits();
        if (!edits.isEmpty()) {
            session.store()
                    .save(edits.stream().map(edit -> edit.judgedBy(secrets)).toList());
            hasNewVariables = true;
        }
    }

    private void record(ScriptRun.Field field, ScriptResult result) {
        logOutput();
        for (Exchange.TestResult test : result.tests()) {
            tests.add(new Exchange.TestResult(
                    masked(test.name(), MAX_MESSAGE_LENGTH),
                    test.passed(),
                    masked(test.message(), MAX_MESSAGE_LENGTH),
                    test.line(),
                    test.skipped()));
        }
        ScriptRun.Fault fault = result.fault();
        if (fault != null) {
            fault = new ScriptRun.Fault(masked(fault.message(), MAX_MESSAGE_LENGTH), fault.line());
            String message = "The %s script failed%s: %s"
                    .formatted(field.label(), fault.line() == 0 ? "" : " at line " + fault.line(), fault.message());
            failure = new SendFailure(Exchange.Code.SCRIPT, message);
            log(LogEntry.Level.ERROR, message, result.stack());
        }
        runs.add(new ScriptRun(field, secrets.masker().maskScript(field.of(request)), result.timeMs(), fault));
    }

    /** Output waits as long as the log's order allows, since a script may print a token before it stores it as a secret. */
    private void logOutput() {
        scopes.takeReplaced().forEach(secrets::learn);
        output.forEach(line -> log(line.level(), masked(line.message(), MAX_LINE_LENGTH), line.detail()));
        output.clear();
    }

    private void log(LogEntry.Level level, String message, String detail) {
        parts.log()
                .add(LogEntry.of(
                        level, LogEntry.Source.SCRIPT, request.id(), message, masked(detail, MAX_LINE_LENGTH)));
    }

    private String masked(String text, int limit) {
        Masker masker = secrets.masker();
        return text.length() <= limit
                ? secrets.maskCutShort(masker.mask(text))
                : secrets.maskCutShort(masker.excerpt(text, 0, limit)) + "…";
    }
}
