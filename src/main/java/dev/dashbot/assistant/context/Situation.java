package dev.dashbot.assistant.context;

import dev.dashbot.contract.Contract;
import dev.dashbot.diagnose.Evidence;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.History;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a question is about, as it stood when the question came.
 *
 * @param request null in the global thread
 * @param history null if the request was never sent
 * @param contract the request's operation in the spec that it came from
 * @param earlier the thread's recent messages, newest first
 * @param otherSecrets credentials that may turn up though they are not in force: those of the other environments, cached
 *     tokens, and those that the last exchange was sent with
 * @param inherited the auth that the request's folders give, whether it inherits or not
 * @param showsResponseBody whether a model may see the response body
 * @param otherEnvironments those that are not in force
 */
public record Situation(
        @Nullable Request request,
        @Nullable History history,
        @Nullable Contract contract,
        Variables variables,
        List<Message> earlier,
        List<Variable> otherSecrets,
        Auth inherited,
        boolean showsResponseBody,
        List<Environment> otherEnvironments) {

    public String threadId() {
        return request == null ? Message.GLOBAL_THREAD : request.id();
    }

    public Optional<SendRecord> lastSend() {
        return Optional.ofNullable(history).map(History::last);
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
        lastSend().ifPresent(send -> teach(secrets, send));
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
                history == null ? null : history.map(SendRecord::withoutBody),
                contract,
                variables,
                safe,
                otherSecrets,
                inherited,
                false,
                otherEnvironments);
    }

    /** The situation of a copy that has just been sent. */
    public Situation after(SendRecord trial, Variables trialVariables) {
        History longer = history == null ? new History(trial, List::of) : history.then(trial);
        return new Situation(
                trial.request(),
                longer,
                contract,
                trialVariables,
                earlier,
                otherSecrets,
                inherited,
                showsResponseBody,
                otherEnvironments);
    }

    /** What the diagnosis looks at, if the request was sent. The secrets learn from an earlier send as it is read. */
    public Optional<Evidence> evidence(Secrets secrets) {
        if (request == null || history == null) {
            return Optional.empty();
        }
        History teaching = history.mapEarlier(send -> teach(secrets, send));
        return Optional.of(
                new Evidence(request, inherited, variables, otherEnvironments, teaching, contract, secrets.masker()));
    }

    private static SendRecord teach(Secrets secrets, SendRecord send) {
        secrets.learn(send.request());
        Optional.ofNullable(send.exchange().response()).ifPresent(secrets::learn);
        return send;
    }
}
