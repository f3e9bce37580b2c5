package dev.dashbot.oauth2;

import static java.util.Objects.requireNonNull;

import dev.dashbot.auth.Signer;
import dev.dashbot.base.Percent;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Target;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.Sender;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A provider's URL that takes a form from an authenticated client.
 *
 * @param name what messages call it, such as "token URL"
 * @param wanted the field that a good answer has
 */
record Endpoint(Sender sender, String name, Target target, String wanted) {
    private static final Variables NO_VARIABLES = Variables.of(List.of());
    private static final Set<Integer> MOVED = Set.of(301, 302, 307, 308);
    private static final int MAX_REDIRECTS = 5;
    private static final Set<String> SECRET_FIELDS =
            Set.of("password", "code", "code_verifier", "device_code", "refresh_token");

    /** Gives a good answer, or throws an {@link OAuthFailure} or a {@link java.util.concurrent.CancellationException}. */
    Fields post(Call call, List<Row> form) {
        Masker masker = masker(call.client().auth(), form);
        Target current = target;
        for (int redirects = 0; ; redirects++) {
            Exchange.Response response = send(call, current, form, masker);
            Optional<Target> next = Row.header(response.headers(), "Location").flatMap(current::tryResolve);
            if (response.status() / 100 != 3 || next.isEmpty()) {
                return read(response, masker);
            }
            current = next.get();
            // The sender would carry a 307's body, secrets and all, to any origin.
            if (!current.origin().equals(target.origin())
                    || !MOVED.contains(response.status())
                    || redirects == MAX_REDIRECTS) {
                throw new OAuthFailure(
                        Flow.Code.BAD_ANSWER,
                        "The %s redirects to %s, and the credentials were not sent on. If that is the right address, put it in the Auth tab."
                                .formatted(name, masker.mask(current.origin() + current.path())));
            }
        }
    }

    private Exchange.Response send(Call call, Target to, List<Row> form, Masker masker) {
        Auth.OAuth2 auth = call.client().auth();
        Request request = Request.builder()
                .method("POST")
                .url(to.toString())
                .headers(List.of(
                        Row.of("Accept", "application/json"),
                        Row.of("Content-Type", "application/x-www-form-urlencoded")))
                .body(new Body.Text(Row.toForm(withClient(auth, form))))
                .auth(usesBasic(auth) ? basic(auth) : target.userAuth())
                .settings(new SendSettings(call.timeout().toMillis(), false, call.verifyTls()))
                .build();
        call.cancellation().throwIfCancelled();
        Exchange exchange =
                sender.send(request, NO_VARIABLES, call.cancellation()).exchange();
        Exchange.Failure error = exchange.error();
        if (error == null) {
            return requireNonNull(exchange.response());
        }
        call.cancellation().throwIfCancelled();
        throw new OAuthFailure(
                Flow.Code.UNAVAILABLE,
                error.code() == Exchange.Code.TIMEOUT
                        ? "The %s gave no answer within %d seconds. Check it, or try again later."
                                .formatted(name, call.timeout().toSeconds())
                        : "The call to the %s failed. %s".formatted(name, masker.mask(error.message())));
    }

    /** Goes by the fields before the status, since some providers send errors under a 200. */
    private Fields read(Exchange.Response response, Masker masker) {
        Fields fields = Fields.ofBody(response.body());
        int status = response.status();
        if (status / 100 == 2 && !fields.text(wanted).isEmpty()) {
            return fields;
        }
        String complaint = fields.complaint(masker);
        String said = complaint.isEmpty() ? "" : ": " + complaint;
        if (status >= 500 || status == 429) {
            throw new OAuthFailure(
                    Flow.Code.UNAVAILABLE,
                    "The %s answered %d%s. Try again later.".formatted(name, status, said),
                    fields.error());
        } else if (!fields.error().isEmpty() || (status == 401 && !isPage(response))) {
            throw new OAuthFailure(
                    Flow.Code.REFUSED,
                    "The %s refused with %d%s. %s".formatted(name, status, said, Remedies.of(fields.error())),
                    fields.error());
        }
        throw new OAuthFailure(
                Flow.Code.BAD_ANSWER,
                "The %s answered %d with %s%s. Check that it is the right URL."
                        .formatted(name, status, isPage(response) ? "an HTML page" : "no " + wanted, said));
    }

    private static boolean isPage(Exchange.Response response) {
        return HttpSyntax.mediaType(response.headers()).equals("text/html")
                && response.body().stripLeading().startsWith("<");
    }

    /** A public client has no secret, and only names itself. */
    private static boolean usesBasic(Auth.OAuth2 auth) {
        return auth.clientAuth() == Auth.OAuth2.ClientAuth.BASIC
                && !auth.clientSecret().isEmpty();
    }

    /** Both parts are form-encoded first (RFC 6749, section 2.3.1). */
    private static Auth.Basic basic(Auth.OAuth2 auth) {
        return new Auth.Basic(Percent.encodeForm(auth.clientId()), Percent.encodeForm(auth.clientSecret()));
    }

    private static List<Row> withClient(Auth.OAuth2 auth, List<Row> form) {
        if (usesBasic(auth)) {
            return form;
        }
        List<Row> fields = new ArrayList<>(form);
        Row clientId = Row.of("client_id", auth.clientId());
        if (!auth.clientId().isEmpty() && !form.contains(clientId)) {
            fields.add(clientId);
        }
        if (!auth.clientSecret().isEmpty()) {
            fields.add(Row.of("client_secret", auth.clientSecret()));
        }
        return fields;
    }

    /** Knows all that the provider was told in confidence, and may repeat. */
    private static Masker masker(Auth.OAuth2 auth, List<Row> form) {
        Secrets secrets = new Secrets(NO_VARIABLES);
        secrets.learnValue(auth.clientSecret());
        Auth.Basic basic = basic(auth);
        secrets.learnValue(
                Signer.basicCredentials(basic.username(), basic.password()).substring("Basic ".length()));
        form.stream()
                .filter(field -> SECRET_FIELDS.contains(field.name()))
                .forEach(field -> secrets.learnValue(field.value()));
        return secrets.masker();
    }
}
