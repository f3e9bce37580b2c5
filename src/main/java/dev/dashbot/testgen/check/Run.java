package dev.dashbot.testgen.check;

import dev.dashbot.base.Cancellation;
import dev.dashbot.script.Scopes;
import dev.dashbot.script.Script;
import dev.dashbot.script.ScriptResult;
import dev.dashbot.script.Scripts;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/** One run of a script that could have no effect. Nothing in it is masked. */
record Run(ScriptResult result, boolean readBody, boolean triedToSend) {
    /** The sandbox reports a failed assertion by its message alone, and any other error with its name. */
    private static final Pattern CRASH = Pattern.compile("\\w*Error\\b|It never finished");

    private static final Pattern MISTAKE = Pattern.compile(
            "(?s)ReferenceError\\b.*|Error: (?:Invalid Chai property|require\\().*|TypeError: .* is not a (?:function|constructor).*|It never finished.*");

    /** Variables are changed in memory alone, nothing is sent, and output is discarded. */
    static Run of(Scripts scripts, String source, Request request, Variables variables, AlterableResponse response) {
        AtomicBoolean readBody = new AtomicBoolean();
        AtomicBoolean triedToSend = new AtomicBoolean();
        Script.Network network = (made, ended) -> {
            triedToSend.set(true);
            return Script.Network.NONE.send(made, ended);
        };
        Script script = new Script(
                source,
                request,
                response.received(() -> readBody.set(true)),
                new Scopes(variables),
                network,
                line -> {});
        return new Run(scripts.run(script, new Cancellation()), readBody.get(), triedToSend.get());
    }

    List<Exchange.TestResult> tests() {
        return result.tests().stream().filter(test -> !test.skipped()).toList();
    }

    boolean wasStopped() {
        ScriptRun.Fault fault = result.fault();
        return fault != null && fault.message().matches("(?s)It (?:ran past|used up).*");
    }

    /** The result of the test that stood at the index in another run. A name may change with the data. */
    Optional<Exchange.TestResult> counterpart(Run other, int index) {
        List<Exchange.TestResult> own = tests();
        List<Exchange.TestResult> others = other.tests();
        return own.size() == others.size()
                ? Optional.of(own.get(index))
                : own.stream()
                        .filter(test -> test.name().equals(others.get(index).name()))
                        .findFirst();
    }

    /** Whether it failed on the script's own words, whatever the response. */
    static boolean isMistake(Exchange.TestResult test) {
        return !test.passed() && MISTAKE.matcher(test.message()).matches();
    }

    /** Whether it failed on purpose. In a script with no assertion, parsing the body is one. */
    static boolean isCatch(Exchange.TestResult test, Mentions mentions) {
        String message = test.message();
        if (test.passed()) {
            return false;
        } else if (!CRASH.matcher(message).lookingAt()) {
            return true;
        } else if (message.matches("(?s)(?:SyntaxError|JSONError)\\b.*")) {
            return !mentions.has("expect|assert|\\.to\\.|\\bthrow\\b");
        }
        return mentions.has("\\bthrow\\b|reject|\\bdone\\s*\\([^)]") && message.startsWith("Error");
    }
}
