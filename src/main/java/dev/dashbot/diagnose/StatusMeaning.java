package dev.dashbot.diagnose;

import dev.dashbot.secret.CredentialNames;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.function.BiFunction;

/** What an unsuccessful status means for this request, with the header that bears on it. */
final class StatusMeaning implements Rule {
    @Override
    public List<Message.Finding> examine(Evidence evidence) {
        return evidence
                .unsuccessfulResponse()
                .map(response -> new Message.Finding("status_" + response.status(), meaning(evidence, response)))
                .stream()
                .toList();
    }

    private static String meaning(Evidence evidence, Exchange.Response response) {
        BiFunction<String, String, String> header = (name, lead) -> Row.header(response.headers(), name)
                .map(value -> " " + lead + " " + evidence.quote(value) + ".")
                .orElse("");
        String wait = header.apply("Retry-After", "Its Retry-After header says");
        return switch (response.status()) {
            case 304 -> "The resource has not changed since the version that the request names, so no body came.";
            case 400, 422 ->
                "The API refuses what was sent. Check the parameters and the body against its documentation.";
            case 401 ->
                (hasCredentials(evidence)
                                ? "The API doesn't accept the credentials. They may be wrong or expired."
                                : "The API wants credentials, and none were sent. Set them in the Auth tab.")
                        + header.apply("WWW-Authenticate", "It asks for");
            case 403 ->
                hasCredentials(evidence)
                        ? "The credentials don't allow this. Check their scopes or role."
                        : "The API forbids this, and no credentials were sent.";
            case 404, 410 ->
                "There is nothing at "
                        + evidence.quote(evidence.exchange().sent().url()) + ". Check the path and the ids in it.";
            case 405 ->
                "This URL doesn't take "
                        + evidence.quote(evidence.exchange().sent().method()) + "."
                        + header.apply("Allow", "It allows");
            case 406 -> "The API can't answer in a format that the Accept header allows.";
            case 409 -> "The request clashes with the resource's state: it may exist already, or have changed.";
            case 413 -> "The body is larger than the API takes.";
            case 415 ->
                "The API doesn't take "
                        + Row.header(evidence.exchange().sent().headers(), "Content-Type")
                                .map(type -> "a body of type " + evidence.quote(type))
                                .orElse("a request with no Content-Type")
                        + ".";
            case 429 -> "The API's rate limit is used up." + wait;
            case 502, 503, 504 ->
                "The service, or one behind it, is down or overloaded. The request itself may be fine." + wait;
            default ->
                response.status() < 400
                        ? "The API redirects, and the redirect was not followed."
                                + header.apply("Location", "It points to")
                        : response.status() < 500
                                ? "The API puts the fault on the request."
                                : "The server failed while handling the request. Its log will have the cause.";
        };
    }

    private static boolean hasCredentials(Evidence evidence) {
        Exchange.Sent sent = evidence.exchange().sent();
        return sent.url().contains(Secrets.MASK)
                || sent.headers().stream()
                        .anyMatch(header ->
                                header.value().contains(Secrets.MASK) || CredentialNames.isCredential(header.name()));
    }
}
