package dev.dashbot.codegen.call;

import dev.dashbot.auth.Signer;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Texts;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies a request's auth as far as a program can, and notes what is left to its user. */
final class Authorizer {
    private static final String AUTHORIZATION = "Authorization";

    /** A request with its auth, and what the program has to do for it. */
    record Result(Outgoing request, Optional<Call.Login> digest, Optional<Request> tokenRequest) {
        Result(Outgoing request) {
            this(request, Optional.empty(), Optional.empty());
        }
    }

    private final Credentials credentials;
    private final Markers markers;
    private final Collection<String> notes;

    Authorizer(Credentials credentials, Markers markers, Collection<String> notes) {
        this.credentials = credentials;
        this.markers = markers;
        this.notes = notes;
    }

    /** The auth is filled in, but not hidden. */
    Result apply(Auth auth, Outgoing request) {
        if (auth.usesAuthorization() && request.header(AUTHORIZATION).isPresent()) {
            return new Result(request);
        } else if (auth instanceof Auth.Bearer bearer) {
            return new Result(bearer(request, credentials.hideAll("token", bearer.token())));
        } else if (auth instanceof Auth.Basic basic) {
            boolean isKey = basic.secrets().size() > 1;
            String user = isKey ? credentials.hideAll("key", basic.username()) : plain(basic.username());
            return new Result(
                    request.withHeader(AUTHORIZATION, basic(user, credentials.hideAll("password", basic.password()))));
        } else if (auth instanceof Auth.ApiKey key) {
            return new Result(apiKey(key, request));
        } else if (auth instanceof Auth.Digest digest) {
            Call.Login login = new Call.Login(
                    markers.read(plain(digest.username())),
                    markers.read(credentials.hideAll("password", digest.password())));
            return new Result(request, Optional.of(login), Optional.empty());
        } else if (auth instanceof Auth.Jwt jwt) {
            return new Result(jwt(jwt, request));
        } else if (auth instanceof Auth.OAuth1 oauth1) {
            return new Result(oauth1(oauth1, request));
        } else if (auth instanceof Auth.OAuth2 oauth2) {
            return oauth2(oauth2, request);
        }
        return new Result(request);
    }

    private Outgoing apiKey(Auth.ApiKey key, Outgoing request) {
        String name = credentials.fixed("the name of the API key", key.name());
        String value = credentials.hideAll(name.equalsIgnoreCase(AUTHORIZATION) ? "key" : name, key.value());
        String placed = key.in() == Auth.Place.QUERY ? credentials.encoding(Value.Encoding.PERCENT, value) : value;
        return Signer.of(new Auth.ApiKey(name, placed, key.in())).sign(request);
    }

    private Outgoing jwt(Auth.Jwt jwt, Outgoing request) {
        if (credentials.areInline()) {
            notes.add("The JWT was signed when this code was generated, and its claims stay as they were then.");
            return Signer.of(jwt).sign(request);
        }
        String token = credentials.ask("SIGNED_JWT");
        notes.add("The code does not sign the JWT. Put a signed one in SIGNED_JWT, or copy the code with credentials.");
        return jwt.in() == Auth.Place.QUERY
                ? request.withTarget(request.target()
                        .withParameters(List.of(Row.of(credentials.fixed("the name of the JWT", jwt.name()), token))))
                : request.withDefaultHeader(AUTHORIZATION, (plain(jwt.prefix()).strip() + " " + token).strip());
    }

    private Outgoing oauth1(Auth.OAuth1 oauth1, Outgoing request) {
        boolean isKnown = !request.target().host().endsWith(".invalid") && !oauth1.includeBodyHash();
        if (credentials.areInline() && isKnown) {
            notes.add(
                    "The OAuth 1 signature was made when this code was generated. A server takes it once, and only for a few minutes.");
            return Signer.of(oauth1).sign(request);
        }
        String advice = "The code does not sign with OAuth 1. Sign each call with an OAuth 1 library, and put ";
        if (oauth1.in() != Auth.Place.QUERY) {
            notes.add(advice + "the value of its Authorization header in OAUTH1_HEADER.");
            return request.withDefaultHeader(AUTHORIZATION, credentials.ask("OAUTH1_HEADER"));
        }
        notes.add(advice + "its encoded oauth_ parameters in OAUTH1_QUERY.");
        String target = request.target().pathAndQuery();
        String signed = target + (target.contains("?") ? "&" : "?") + credentials.ask("OAUTH1_QUERY");
        return request.withTarget(request.target().withPathAndQuery(signed));
    }

    private Result oauth2(Auth.OAuth2 auth, Outgoing request) {
        boolean isPassword = auth.grant() == Auth.OAuth2.Grant.PASSWORD;
        if (auth.tokenUrl().isBlank() || !(isPassword || auth.grant() == Auth.OAuth2.Grant.CLIENT_CREDENTIALS)) {
            notes.add(
                    "The code does not sign in with OAuth 2. Get an access token from the provider, and put it in ACCESS_TOKEN.");
            return new Result(bearer(request, credentials.ask("ACCESS_TOKEN")));
        }
        List<Row> form = new ArrayList<>();
        form.add(Row.of("grant_type", isPassword ? "password" : "client_credentials"));
        if (isPassword) {
            form.add(Row.of("username", encoded(plain(auth.username()))));
            form.add(Row.of("password", encoded(credentials.hideAll("password", auth.password()))));
        }
        if (!auth.scope().isBlank()) {
            form.add(Row.of("scope", encoded(plain(Texts.oneLine(auth.scope())))));
        }
        List<Row> headers = new ArrayList<>(List.of(Row.of("Accept", "application/json")));
        String id = encoded(credentials.readingUnknown(plain(auth.clientId())));
        String secret = encoded(credentials.hideAll("client_secret", auth.clientSecret()));
        if (auth.clientAuth() == Auth.OAuth2.ClientAuth.BASIC && !secret.isEmpty()) {
            headers.add(Row.of(AUTHORIZATION, basic(Percent.encodeForm(id), Percent.encodeForm(secret))));
        } else {
            Stream.of(Row.of("client_id", id), Row.of("client_secret", secret))
                    .filter(field -> !field.value().isEmpty())
                    .forEach(form::add);
        }
        Request tokenRequest = Request.builder()
                .method("POST")
                .url(auth.tokenUrl())
                .headers(headers)
                .body(new Body.Form(form))
                .build();
        String token = markers.mark(Value.of(new Value.AccessToken()));
        return new Result(bearer(request, token), Optional.empty(), Optional.of(tokenRequest));
    }

    private static Outgoing bearer(Outgoing request, String token) {
        return Signer.of(new Auth.Bearer(token)).sign(request);
    }

    private String basic(String user, String password) {
        return "Basic " + markers.mark(markers.read(user + ":" + password).encoded(Value.Encoding.BASE64));
    }

    private String plain(String filled) {
        return credentials.hide("", filled, Syntax.PLAIN);
    }

    private String encoded(String hidden) {
        return credentials.encoding(Value.Encoding.PERCENT, hidden);
    }
}
