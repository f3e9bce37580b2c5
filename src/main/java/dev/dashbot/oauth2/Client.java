package dev.dashbot.oauth2;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Hashes;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Auth.OAuth2.Grant;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Token;
import java.util.List;
import java.util.stream.Stream;

/** An OAuth 2 auth whose variables are filled in. It knows which cached token is its own. */
record Client(Auth.OAuth2 auth) {
    boolean needsUser() {
        return auth.grant() == Grant.AUTHORIZATION_CODE || auth.grant() == Grant.DEVICE_CODE;
    }

    /** Fields of other grants linger in the editor, and count for nothing. */
    String username() {
        return auth.grant() == Grant.PASSWORD ? auth.username() : "";
    }

    /** On one line, in the user's order. */
    String scope() {
        return Texts.oneLine(auth.scope());
    }

    /** Equal for two clients that may share a token. It is shown, so the secrets are in {@link #proof} instead. */
    String tokenId() {
        String scopes = Stream.of(scope().split(" ")).sorted().distinct().collect(joining(" "));
        return Ids.of(Json.write(
                List.of(auth.grant(), auth.tokenUrl().strip(), auth.clientId(), username(), scopes, audience())));
    }

    String proof() {
        String password = auth.grant() == Grant.PASSWORD ? auth.password() : "";
        return Hashes.sha256(Json.write(List.of(auth.clientSecret(), password)));
    }

    boolean owns(Token token) {
        return token.id().equals(tokenId()) && token.proof().equals(proof());
    }

    Target tokenUrl() {
        return url("token URL", auth.tokenUrl());
    }

    /** Where a grant that needs the user begins. */
    Target signInUrl() {
        return url(auth.grant() == Grant.DEVICE_CODE ? "device URL" : "authorization URL", signInText());
    }

    /** Throws an {@link OAuthFailure} if no provider could accept this. */
    void check() {
        tokenUrl();
        checkFilled("client ID", auth.clientId());
        checkFilled("scope", auth.scope());
        checkFilled("user name", username());
    }

    /** The given fields, then the scope if there is one. */
    List<Row> withScope(Row... fields) {
        Stream<Row> scope = scope().isEmpty() ? Stream.empty() : Stream.of(Row.of("scope", scope()));
        return Stream.concat(Stream.of(fields), scope).toList();
    }

    static Target url(String field, String text) {
        if (text.isBlank()) {
            throw new OAuthFailure(
                    Flow.Code.INVALID_AUTH, "The %s is empty. Fill it in the Auth tab.".formatted(field));
        }
        checkFilled(field, text);
        try {
            return Target.parse(text);
        } catch (Problem invalid) {
            throw new OAuthFailure(
                    Flow.Code.INVALID_AUTH, "The %s can't be used. %s".formatted(field, invalid.detail()));
        }
    }

    private static void checkFilled(String field, String text) {
        List<String> unknown = Filler.namesIn(text);
        if (!unknown.isEmpty()) {
            throw new OAuthFailure(
                    Flow.Code.UNRESOLVED_VARIABLE,
                    "The %s needs {{%s}}, which has no value. Set it in the global or the active environment."
                            .formatted(field, unknown.get(0)));
        }
    }

    private String signInText() {
        return switch (auth.grant()) {
            case AUTHORIZATION_CODE -> auth.authorizationUrl();
            case DEVICE_CODE -> auth.deviceUrl();
            case CLIENT_CREDENTIALS, PASSWORD -> "";
        };
    }

    /** The parameters that say which API a token is for. Others, such as a nonce, may differ each time. */
    private List<String> audience() {
        return Stream.of(signInText().strip().split("[?&]"))
                .filter(parameter -> parameter.startsWith("audience=") || parameter.startsWith("resource="))
                .toList();
    }
}
