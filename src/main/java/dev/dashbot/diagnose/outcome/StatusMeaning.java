package dev.dashbot.diagnose.outcome;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import java.util.function.BiFunction;

/** What an unsuccessful status means for this request, where no rule has found its cause. */
final class StatusMeaning implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Exchange.Response response = inquiry.reaction().exchange().response();
        // For these the meaning only restates that something is wrong, and the API has said what.
        boolean isSaid = inquiry.hasFound("api_message") && inquiry.reaction().is(400, 409, 422);
        if (response != null && response.status() >= 300 && !inquiry.isExplained() && !isSaid) {
            inquiry.remark("status_" + response.status(), meaning(inquiry, response));
        }
    }

    private static String meaning(Inquiry inquiry, Exchange.Response response) {
        BiFunction<String, String, String> header = (name, lead) -> Row.header(response.headers(), name)
                .map(value -> " " + lead + " " + inquiry.quote(value) + ".")
                .orElse("");
        return switch (response.status()) {
            case 304 -> "The resource has not changed since the version that the request names, so no body came.";
            case 400, 422 ->
                "The API refuses what was sent. Check the parameters and the body against its documentation.";
            case 401 ->
                (inquiry.reaction().hadCredentials()
                                ? "The API doesn't accept the credentials. They may be wrong or expired."
                                : "The API wants credentials, and none were sent. Set them in the Auth tab.")
                        + header.apply("WWW-Authenticate", "It asks for");
            case 402 -> "The API wants payment first. Check the account's plan, credit or quota.";
            case 403 ->
                inquiry.reaction().hadCredentials()
                        ? "The credentials don't allow this. Check their scopes or role."
                        : "The API forbids this, and no credentials were sent.";
            case 404, 410 ->
                "There is nothing at "
                        + inquiry.quote(inquiry.reaction().exchange().sent().url())
                        + ". Check the path and the ids in it.";
            case 405 ->
                "This URL doesn't take "
                        + inquiry.quote(inquiry.reaction().exchange().sent().method()) + "."
                        + header.apply("Allow", "It allows");
            case 406 -> "The API can't answer in a format that the Accept header allows.";
            case 407 ->
                "A proxy on the way wants credentials of its own. Put them in its address in the proxy variables.";
            case 409 -> "The request clashes with the resource's state: it may exist already, or have changed.";
            case 413 -> "The body is larger than the API takes.";
            case 414 -> "The URL is longer than the API takes. Send fewer or shorter parameters.";
            case 431 -> "The headers are larger than the API takes. A long cookie or token is the usual cause.";
            case 415 ->
                "The API doesn't take "
                        + Row.header(inquiry.reaction().exchange().sent().headers(), "Content-Type")
                                .map(type -> "a body of type " + inquiry.quote(type))
                                .orElse("a request with no Content-Type")
                        + ".";
            case 502, 503, 504 ->
                "The service, or one behind it, is down or overloaded. The request itself may be fine.";
            default ->
                response.status() < 400
                        ? "The API redirects, and the redirect was not followed."
                                + header.apply("Location", "It points to")
                        : response.status() < 500
                                ? "The API puts the fault on the request."
                                : "The server failed while handling the request. Its log will have the cause.";
        };
    }
}
