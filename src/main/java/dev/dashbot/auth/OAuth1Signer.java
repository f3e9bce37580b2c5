package dev.dashbot.auth;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.dashbot.auth.oauth1.BaseString;
import dev.dashbot.auth.oauth1.SignatureMethod;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** OAuth 1.0a (RFC 5849), with the Request Body Hash extension. Each round trip is signed anew. */
record OAuth1Signer(Auth.OAuth1 auth, Supplier<String> nonces, Clock clock) implements Signer {
    @Override
    public Outgoing sign(Outgoing request) {
        if (auth.consumerKey().isEmpty()) {
            throw Problem.invalid(
                    "auth", "The OAuth 1 consumer key is empty. Enter it, or fill in the variable that holds it.");
        }
        List<Row> protocol = protocol(request);
        return switch (auth.in()) {
            case HEADER -> request.withDefaultHeader("Authorization", header(signed(request, protocol)));
            case QUERY -> inQuery(request, protocol);
            case COOKIE ->
                throw Problem.invalid("auth", "OAuth 1 can't go in a cookie. Put it in the header or the query.");
        };
    }

    private List<Row> protocol(Outgoing request) {
        String now = Long.toString(clock.instant().getEpochSecond());
        return Stream.of(
                        Row.of("oauth_consumer_key", auth.consumerKey()),
                        Row.of("oauth_token", auth.token()),
                        Row.of("oauth_signature_method", method().wireName()),
                        Row.of("oauth_timestamp", auth.timestamp().isEmpty() ? now : auth.timestamp()),
                        Row.of("oauth_nonce", auth.nonce().isEmpty() ? freshNonce() : auth.nonce()),
                        Row.of("oauth_version", "1.0"),
                        Row.of("oauth_callback", auth.callback()),
                        Row.of("oauth_verifier", auth.verifier()),
                        Row.of("oauth_body_hash", bodyHash(request)))
                .filter(parameter -> !parameter.value().isEmpty())
                .toList();
    }

    /** Servers built on oauthlib take only 20 to 30 letters and digits. */
    private String freshNonce() {
        String nonce = nonces.get().replace("-", "");
        return nonce.substring(0, Math.min(nonce.length(), 30));
    }

    /** The extension forbids a hash of a form, whose fields are signed already. */
    private String bodyHash(Outgoing request) {
        return auth.includeBodyHash() && !BaseString.hasForm(request)
                ? method().bodyHash(requireNonNullElse(request.body(), new byte[0]))
                : "";
    }

    private List<Row> signed(Outgoing request, List<Row> protocol) {
        Row signature = Row.of(BaseString.SIGNATURE, method().sign(BaseString.of(request, protocol), auth));
        return Stream.concat(protocol.stream(), Stream.of(signature)).toList();
    }

    private String header(List<Row> parameters) {
        StringJoiner header = new StringJoiner(", ", "OAuth ", "");
        if (!auth.realm().isEmpty()) {
            header.add("realm=\"" + auth.realm().replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
        }
        parameters.forEach(
                parameter -> header.add(parameter.name() + "=\"" + Percent.encode(parameter.value()) + "\""));
        return header.toString();
    }

    /** A redirect often repeats the query, whose signature doesn't hold for the new URL. */
    private Outgoing inQuery(Outgoing request, List<Row> protocol) {
        List<String> replaced = Stream.concat(protocol.stream().map(Row::name), Stream.of(BaseString.SIGNATURE))
                .toList();
        Target target = request.target();
        String kept = Arrays.stream(target.query().split("&", -1))
                .filter(pair -> !replaced.contains(pair.split("=", 2)[0]))
                .collect(joining("&"));
        Target bare = target.withPathAndQuery(target.path() + "?" + kept);
        return request.withTarget(bare.withParameters(signed(request.withTarget(bare), protocol)));
    }

    private SignatureMethod method() {
        return SignatureMethod.named(auth.signatureMethod());
    }
}
