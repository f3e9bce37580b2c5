package dev.dashbot.assistant.action;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.secret.Placeholders;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Wording;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Puts credentials back in place of a model's placeholders, once its action has been applied. Only then is it known
 * where each one stands, and so how it has to be escaped.
 */
record Restorer(Map<String, Placeholders.Hidden> credentials) {
    Draft restore(Draft before, Draft after) {
        if (credentials.isEmpty()) {
            return after;
        }
        Request old = requireNonNullElse(before.selected(), Request.builder().build());
        Draft restored = new Draft(
                after.selected() == null ? null : restore(after.request(), old),
                after.variables(),
                after.spec(),
                after.created().stream().map(request -> restore(request, old)).toList());
        for (Environment environment : after.variables().environments()) {
            restored = restored.with(environment.withVariables(
                    environment.variables().stream().map(this::restore).toList()));
        }
        return restored;
    }

    /** A variable that is given a credential is secret from then on. */
    private Variable restore(Variable variable) {
        String value = plain(variable.value());
        return new Variable(
                variable.name(),
                value,
                variable.secret() || !value.equals(variable.value()),
                variable.enabled(),
                variable.json());
    }

    private Request restore(Request request, Request old) {
        Request.Builder escaped = request.toBuilder()
                .url(escaped(request.url(), old.url(), Percent::encode))
                .scripts(
                        Placeholders.replaceInScript(request.preRequestScript(), credentials, old.preRequestScript()),
                        Placeholders.replaceInScript(
                                request.postResponseScript(), credentials, old.postResponseScript()));
        if (request.body() instanceof Body.Text body) {
            String oldText =
                    old.body() instanceof Body.Text text && Wording.kind(text).equals(Wording.kind(body))
                            ? text.text()
                            : "";
            escaped.body(new Body.Text(
                    escaped(body.text(), oldText, escaping(body.text(), HttpSyntax.mediaType(request.headers())))));
        } else if (request.body() instanceof Body.GraphQl operation) {
            escaped.body(new Body.GraphQl(
                    escaped(operation.query(), "", Json::escape),
                    escaped(operation.variables(), "", Json::escape),
                    operation.operationName()));
        }
        return Json.read(Json.mapTexts(Json.tree(escaped.build()), this::plain), Request.class);
    }

    private static UnaryOperator<String> escaping(String text, String mediaType) {
        String start = text.stripLeading();
        if (start.startsWith("[") || (start.startsWith("{") && !start.startsWith("{{"))) {
            return Json::escape;
        } else if (start.startsWith("<")) {
            return value -> value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
        }
        return mediaType.equals("application/x-www-form-urlencoded") ? Percent::encodeForm : UnaryOperator.identity();
    }

    /** A credential that stays in the same field keeps the user's own spelling. */
    private String escaped(String text, String oldText, UnaryOperator<String> escape) {
        return Placeholders.replace(
                text,
                credentials,
                hidden -> oldText.contains(hidden.spelling()) ? hidden.spelling() : escape.apply(hidden.value()));
    }

    private String plain(String text) {
        return Placeholders.replace(text, credentials, Placeholders.Hidden::value);
    }
}
