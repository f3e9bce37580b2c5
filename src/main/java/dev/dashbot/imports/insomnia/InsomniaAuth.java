package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.collection.CollectionOAuth2;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.MissingAuth;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Auth.OAuth2.ClientAuth;
import dev.dashbot.workspace.Auth.OAuth2.Grant;
import java.util.Map;
import java.util.Optional;

/** Maps Insomnia's kinds of auth to Dashbot's. */
final class InsomniaAuth {
    private static final Map<String, Grant> GRANTS = Map.of(
            "", Grant.AUTHORIZATION_CODE,
            "authorization_code", Grant.AUTHORIZATION_CODE,
            "client_credentials", Grant.CLIENT_CREDENTIALS,
            "password", Grant.PASSWORD);

    private final JsonNode auth;
    private final ItemContext context;

    private InsomniaAuth(JsonNode auth, ItemContext context) {
        this.auth = auth;
        this.context = context;
    }

    static Auth read(JsonNode auth, ItemContext context) {
        return new InsomniaAuth(auth, context).map();
    }

    private Auth map() {
        String type = text("type");
        return switch (type) {
            case "", "none" -> Auth.none();
            case "bearer" -> text("token").isEmpty() ? Auth.none() : token(text("prefix"), text("token"));
            case "basic" -> basic();
            case "digest" -> Auth.Digest.of(text("username"), text("password"));
            case "apikey" -> apiKey();
            case "oauth1" -> oauth1();
            case "oauth2" -> oauth2();
            default -> MissingAuth.none(type, context);
        };
    }

    private Auth basic() {
        if (auth.path("useISO88591").asBoolean(false)) {
            context.note("Dashbot sends basic auth as UTF-8, where Insomnia was set to ISO 8859-1 in these");
        }
        return new Auth.Basic(text("username"), text("password"));
    }

    private Auth apiKey() {
        if (text("key").isBlank()) {
            if (!text("value").isEmpty()) {
                context.note("An API key without a name was left out of these");
            }
            return Auth.none();
        }
        Auth.Place place = switch (text("addTo")) {
            case "queryParams" -> Auth.Place.QUERY;
            case "cookie" -> Auth.Place.COOKIE;
            default -> Auth.Place.HEADER;
        };
        return new Auth.ApiKey(text("key"), text("value"), place);
    }

    private Auth oauth1() {
        return new Auth.OAuth1(
                text("consumerKey"),
                text("consumerSecret"),
                text("tokenKey"),
                text("tokenSecret"),
                text("signatureMethod"),
                text("privateKey"),
                Auth.Place.HEADER,
                text("realm"),
                text("callback"),
                text("verifier"),
                text("nonce"),
                text("timestamp"),
                auth.path("includeBodyHash").asBoolean());
    }

    private Auth oauth2() {
        Optional<Auth> stored = Optional.of(text("accessToken"))
                .filter(token -> !token.isEmpty())
                .map(token -> token(text("tokenPrefix"), token));
        boolean isBearer = text("tokenPrefix").strip().matches("(?:Bearer)?");
        boolean hasExtras = !text("audience").isEmpty() || !text("resource").isEmpty();
        Optional<Auth.OAuth2> flow =
                Optional.ofNullable(GRANTS.get(text("grantType"))).map(this::flow);
        return new CollectionOAuth2(flow, stored, isBearer, hasExtras).toAuth(context);
    }

    private Auth.OAuth2 flow(Grant grant) {
        return new Auth.OAuth2(
                grant,
                text("authorizationUrl"),
                "",
                text("accessTokenUrl"),
                text("clientId"),
                text("clientSecret"),
                auth.path("credentialsInBody").asBoolean() ? ClientAuth.BODY : ClientAuth.BASIC,
                text("scope"),
                text("username"),
                text("password"),
                CollectionOAuth2.redirectUrl(text("redirectUrl")));
    }

    private static Auth token(String prefix, String token) {
        String spelt = switch (prefix.strip()) {
            case "" -> "Bearer";
            case "NO_PREFIX" -> "";
            default -> prefix.strip();
        };
        return MissingAuth.token(spelt, token.strip());
    }

    private String text(String name) {
        return context.text(auth.path(name));
    }
}
