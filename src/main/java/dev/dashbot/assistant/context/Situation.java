package dev.dashbot.assistant.context;

import dev.dashbot.diagnose.Evidence;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a question is about, as it stood when the question came.
 *
 * @param request null in the global thread
 * @param exchange the request's latest send, if it has one
 * @param inherited the auth that the request's folders give, whether it inherits or not
 * @param showsResponseBody whether a model may see the response body
 * @param otherSecrets credentials that may turn up though they are not in force: those of the other environments, cached
 *     tokens, and those that the exchange was sent with
 * @param earlier the thread's recent messages, newest first
 */
public record Situation(
        @Nullable Request request,
        @Nullable Exchange exchange,
        Variables variables,
        List<Message> earlier,
        List<Variable> otherSecrets,
        Auth inherited,
        boolean showsResponseBody) {
    /** Ten turns: a small model loses the thread beyond that, whatever its window. */
    private static final int EARLIER_MESSAGES = 20;

    /** Throws a {@link dev.dashbot.base.Problem} if there is no such thread. */
    public static Situation of(Tables tables, String threadId) {
        Optional<Exchange> exchange = tables.exchanges().latest(threadId);
        Variables variables = tables.variables();
        Stream<String> echoes = exchange.stream().flatMap(sent -> tables.exchanges().echoes(sent.id()).stream());
        Stream<Variable> unnamed = Stream.concat(echoes, tables.tokens().secrets().stream())
                .map(value -> new Variable("", value, true, false));
        Stream<Variable> inactive = tables.environments().all().stream()
                .filter(environment -> !variables.environments().contains(environment))
                .flatMap(environment -> environment.variables().stream());
        Optional<Request> request = tables.requestOfThread(threadId);
        return new Situation(
                request.orElse(null),
                exchange.orElse(null),
                variables,
                tables.messages().recent(threadId, EARLIER_MESSAGES),
                Stream.concat(unnamed, inactive).toList(),
                tables.inheritedAuth(request.map(Request::folder).orElse("")),
                tables.settings().responseBodyInPrompts());
    }

    public String threadId() {
        return request == null ? Message.GLOBAL_THREAD : request.id();
    }

    /** The credentials in the variables, the request and the response. */
    public Secrets secrets() {
        Secrets secrets = new Secrets(variables);
        otherSecrets.forEach(secrets::learn);
        if (request != null) {
            secrets.learn(request);
        }
        secrets.learn(inherited);
        earlier.stream()
                .filter(Message.Question.class::isInstance)
                .forEach(message -> secrets.learnText(((Message.Question) message).text()));
        if (exchange != null && exchange.response() != null) {
            secrets.learn(exchange.response());
        }
        return secrets;
    }

    /** What a model may know: where the response body is left out, so are the built-in replies, which quote it. */
    public Situation forModel() {
        if (showsResponseBody) {
            return this;
        }
        List<Message> safe = earlier.stream()
                .filter(message ->
                        !(message instanceof Message.Reply reply && reply.source() == Message.Source.BUILTIN))
                .toList();
        return new Situation(
                request,
                exchange == null ? null : withoutQuotes(exchange.withoutBody()),
                variables,
                safe,
                otherSecrets,
                inherited,
                false);
    }

    /** A script that has seen the body can quote it in a test's name or message, and in its error. */
    private static Exchange withoutQuotes(Exchange exchange) {
        if (exchange.response() == null) {
            return exchange;
        }
        Exchange.Failure error = exchange.error();
        if (error != null && error.code() == Exchange.Code.SCRIPT) {
            String place = exchange.scripts().stream()
                    .flatMap(run -> Stream.ofNullable(run.error()))
                    .filter(fault -> fault.line() > 0)
                    .map(fault -> " at line " + fault.line())
                    .findFirst()
                    .orElse("");
            error = new Exchange.Failure(error.code(), "The post-response script failed" + place + ".");
        }
        List<Exchange.TestResult> tests = exchange.tests().stream()
                .map(test -> new Exchange.TestResult(
                        "a test", test.passed(), "the user keeps its text from you", test.line(), test.skipped()))
                .toList();
        return exchange.withScripts(List.of(), tests, error);
    }

    /** What the diagnosis looks at, if the request was sent. */
    public Optional<Evidence> evidence(Masker masker) {
        return request == null || exchange == null
                ? Optional.empty()
                : Optional.of(new Evidence(request, exchange, masker));
    }
}
