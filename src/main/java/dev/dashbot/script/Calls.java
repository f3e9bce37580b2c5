package dev.dashbot.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.script.worker.Channel;
import dev.dashbot.script.worker.Ending;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Answers one script's calls and gathers what it reports. A script can forge any of them, so each is bounded here. */
final class Calls implements Supervisor.Answerer {
    /** Decoding a body and passing it on takes the server up to six times its size. */
    private static final int MAX_BODY_MIB = 32;

    /** Of a response to the script's own request, which passes as JSON and so takes more. */
    private static final int MAX_FETCHED_MIB = 16;

    /** A body up to this size comes with the script, since asking for it would take longer than passing it. */
    private static final int SMALL_BODY_BYTES = 4096;

    private record Input(
            @Nullable Received response, @Nullable String responseText, Script.@Nullable Run run) {}

    private record Test(int index, Exchange.TestResult result) {}

    private record Fetched(Received head, String text) {}

    private final Allowance output = new Allowance(10_000, "It logged over %s lines or %s, and was stopped. Log less.");
    private final Allowance tested = new Allowance(
            10_000, "It ran over %s tests or %s of results, and was stopped. Check many items in one test.");
    private final Allowance sends = new Allowance(50, "It sent over %s requests, and was stopped. Send fewer.");

    private final Map<Integer, Exchange.TestResult> tests = new TreeMap<>();
    private final Script script;
    private final VariableCalls variables;
    private Request request;
    private boolean skipsRequest;
    private @Nullable Jump jump;

    Calls(Script script) {
        this.script = script;
        this.variables = new VariableCalls(script.variables());
        this.request = script.request();
    }

    String input() {
        Received response = script.response();
        String text = response != null && response.size() <= SMALL_BODY_BYTES
                ? response.text().get()
                : null;
        return Json.write(new Input(response, text, script.run()));
    }

    ScriptResult result(Ending ending, double timeMs) {
        // Skipping ends a script by a throw, which is no fault.
        ScriptRun.Fault fault = skipsRequest ? null : Endings.fault(ending);
        return new ScriptResult(
                request, List.copyOf(tests.values()), fault, ending.stack(), timeMs, skipsRequest, jump);
    }

    @Override
    public Optional<String> answer(Channel.Frame call, Cancellation ended) {
        String argument = call.text(0);
        switch (call.name()) {
            case "log" -> take(() -> log(argument));
            case "test" -> take(() -> test(argument));
            case "setVariable" -> take(() -> setVariable(argument));
            case "edited" -> take(() -> request = ScriptedRequests.edited(request, argument));
            case "abandoned" -> abandoned(argument);
            default -> {
                return Optional.of(answer(call.name(), argument, ended));
            }
        }
        return Optional.empty();
    }

    private String answer(String name, String argument, Cancellation ended) {
        if (skipsRequest) {
            throw Problem.invalid("skipped", "The request was skipped, which ends its script.");
        }
        return switch (name) {
            case "skip" -> skip();
            case "jump" -> jump(argument);
            case "cookies" -> new CookieCalls(script, request).answer(argument);
            case "request" -> ScriptedRequests.shown(request);
            case "responseText" -> readable(response(), MAX_BODY_MIB).text().get();
            case "responseBytes" ->
                new String(readable(response(), MAX_BODY_MIB).bytes().get(), ISO_8859_1);
            case "sentBody" -> sentBody();
            case "send" -> send(argument, ended);
            default -> variables.answer(name, argument);
        };
    }

    /** The worker waits for no answer to a notice, so a bad one can't be refused. */
    private static void take(Runnable notice) {
        try {
            notice.run();
        } catch (Problem problem) {
            throw new Limit(problem.detail());
        }
    }

    private void log(String json) {
        output.spend(1, json.length());
        Script.Line line = Json.read(json, Script.Line.class);
        script.console()
                .accept(new Script.Line(
                        requireNonNullElse(line.level(), LogEntry.Level.INFO), line.message(), line.detail()));
    }

    private void test(String json) {
        tested.spend(1, json.length());
        if (skipsRequest) {
            return;
        }
        Test test = Json.read(json, Test.class);
        tests.put(
                test.index(),
                Optional.ofNullable(test.result()).orElseThrow(() -> new Limit("It broke the test runner.")));
    }

    private void setVariable(String json) {
        if (!skipsRequest) {
            variables.answer("setVariable", json);
        }
    }

    private String skip() {
        skipsRequest = script.response() == null;
        return "null";
    }

    /** Takes a text, null to end the iteration, or nothing to take an earlier call back. */
    private String jump(String json) {
        jump = Json.parse(json).map(name -> new Jump(name.textValue())).orElse(null);
        return "null";
    }

    private String send(String json, Cancellation ended) {
        sends.spend(1, 0);
        Received response = script.network().send(ScriptedRequests.created(request, json), ended);
        return Json.write(
                new Fetched(response, readable(response, MAX_FETCHED_MIB).text().get()));
    }

    private Received response() {
        return Optional.ofNullable(script.response())
                .orElseThrow(() -> Problem.invalid("no_response", "There is no response before the send."));
    }

    private String sentBody() {
        String body = response().sentBody().get();
        checkSize(body.length(), MAX_BODY_MIB);
        return body;
    }

    private static Received readable(Received response, int maxMib) {
        checkSize(response.size(), maxMib);
        return response;
    }

    private static void checkSize(long size, int maxMib) {
        if (size > maxMib * 1024L * 1024) {
            throw Problem.invalid(
                    "too_large",
                    "The body is over the %d MiB that a script can read. Ask for less at once.".formatted(maxMib));
        }
    }

    /** A failed script's request is never sent, so edits that don't fit are no further fault. */
    private void abandoned(String json) {
        try {
            request = ScriptedRequests.edited(request, json);
        } catch (Problem unfit) {
            // The request stays as it was.
        }
    }
}
