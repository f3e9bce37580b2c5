package dev.dashbot.imports.postman;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.collection.CollectionOAuth2;
import dev.dashbot.imports.collection.ItemContext;
import dev.dashbot.imports.collection.MissingAuth;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.References;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Auth.OAuth2.ClientAuth;
import dev.dashbot.workspace.Auth.OAuth2.Grant;
import dev.dashbot.workspace.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps Postman's kinds of auth to Dashbot's. */
final class PostmanAuth {
    private static final Map<String, Grant> GRANTS = Map.of(
            "", Grant.AUTHORIZATION_CODE,
            "authorization_code", Grant.AUTHORIZATION_CODE,
            "authorization_code_with_pkce", Grant.AUTHORIZATION_CODE,
            "client_credentials", Grant.CLIENT_CREDENTIALS,
            "password_credentials", Grant.PASSWORD);

    private final Map<String, JsonNode> fields = new HashMap<>();
    private final ItemContext context;

    /** Format 2.1 has a list of keys and values where 2.0 has an object. */
    private PostmanAuth(JsonNode settings, ItemContext context) {
        this.context = context;
        context.harvest().count(settings.size());
        settings.propertyStream().forEach(field -> fields.put(field.getKey(), field.getValue()));
        Nodes.objects(settings).forEach(field -> fields.put(field.path("key").asText(), field.path("value")));
    }

    static Auth read(JsonNode auth, ItemContext context) {
        String type = context.text(auth.path("type"));
        return new PostmanAuth(auth.path(type), context).map(type);
    }

    /** In Postman auth wins over a header of its name, while in Dashbot the header would. */
    static boolean replacesHeader(Auth auth, Row header) {
        if (auth instanceof Auth.ApiKey key) {
            return key.in() == Auth.Place.HEADER && header.isHeader(key.name());
        }
        return auth.usesAuthorization() && header.isHeader("Authorization");
    }

    static boolean replacesParameter(Auth auth, Row parameter) {
        if (auth instanceof Auth.Jwt jwt) {
            return jwt.in() == Auth.Place.QUERY && jwt.name().equals(parameter.name());
        }
        return auth instanceof Auth.ApiKey key
                && key.in() == Auth.Place.QUERY
                && key.name().equals(parameter.name());
    }

    private Auth map(String type) {
        return switch (type) {
            case "", "noauth" -> Auth.none();
            case "bearer" -> text("token").isEmpty() ? Auth.none() : new Auth.Bearer(text("token"));
            case "basic" -> new Auth.Basic(text("username"), text("password"));
            case "digest" ->
                new Auth.Digest(
                        text("username"),
                        text("password"),
                        text("realm"),
                        text("nonce"),
                        text("opaque"),
                        text("qop"),
                        text("algorithm"));
            case "apikey" -> apiKey();
            case "jwt" -> jwt();
            case "oauth1" -> oauth1();
            case "oauth2" -> oauth2();
            default -> MissingAuth.none(type, context);
        };
    }

    private Auth apiKey() {
        if (text("key").isBlank()) {
            if (!text("value").isEmpty()) {
                context.note("An API key without a name was left out of these");
            }
            return Auth.none();
        }
        if (text("in").equals("query")) {
            return inQuery(text("key"), text("value"));
        }
        return new Auth.ApiKey(text("key"), text("value"), Auth.Place.HEADER);
    }

    /** Postman sends escapes in the value as they are, and Dashbot would encode them again. */
    private static Auth inQuery(String name, String value) {
        return new Auth.ApiKey(name, References.mapLiterals(value, Percent::decode), Auth.Place.QUERY);
    }

    /** Postman keeps both a secret and a private key. Where a variable names the algorithm, the one that is set counts. */
    private Auth jwt() {
        boolean hasSecret = text("algorithm").contains("{{")
                ? text("privateKey").isEmpty()
                : text("algorithm").matches("(?:HS.*)?");
        return new Auth.Jwt(
                text("algorithm"),
                text(hasSecret ? "secret" : "privateKey"),
                hasSecret && field("isSecretBase64Encoded").asBoolean(),
                text("payload"),
                text("header"),
                text("addTokenTo").equals("queryParam") ? Auth.Place.QUERY : Auth.Place.HEADER,
                prefix(),
                text("queryParamKey"));
    }

    private Auth oauth1() {
        return new Auth.OAuth1(
                text("consumerKey"),
                text("consumerSecret"),
                text("token"),
                text("tokenSecret"),
                text("signatureMethod"),
                text("privateKey"),
                field("addParamsToHeader").asBoolean() ? Auth.Place.HEADER : Auth.Place.QUERY,
                text("realm"),
                text("callback"),
                text("verifier"),
                text("nonce"),
                text("timestamp"),
                field("includeBodyHash").asBoolean());
    }

    private Auth oauth2() {
        boolean isInQuery = text("addTokenTo").equals("queryParams");
        Optional<Auth> stored = Optional.of(text("accessToken"))
                .filter(token -> !token.isEmpty())
                .map(token -> isInQuery ? inQuery("access_token", token) : MissingAuth.token(prefix(), token));
        boolean hasExtras = Stream.of("audience", "resource", "authRequestParams", "tokenRequestParams")
                .map(this::field)
                .anyMatch(extra -> !extra.isEmpty()
                        || (extra.isTextual() && !extra.asText().isEmpty()));
        Optional<Auth.OAuth2> flow =
                Optional.ofNullable(GRANTS.get(text("grant_type"))).map(this::flow);
        return new CollectionOAuth2(flow, stored, !isInQuery && prefix().equals("Bearer"), hasExtras).toAuth(context);
    }

    private Auth.OAuth2 flow(Grant grant) {
        return new Auth.OAuth2(
                grant,
                text("authUrl"),
                "",
                text("accessTokenUrl"),
                text("clientId"),
                text("clientSecret"),
                text("client_authentication").equals("body") ? ClientAuth.BODY : ClientAuth.BASIC,
                text("scope"),
                text("username"),
                text("password"),
                CollectionOAuth2.redirectUrl(text("redirect_uri")));
    }

    private String prefix() {
        return Nodes.isAbsent(field("headerPrefix"))
                ? "Bearer"
                : text("headerPrefix").strip();
    }

    private String text(String name) {
        return context.text(field(name));
    }

    private JsonNode field(String name) {
        return fields.getOrDefault(name, MissingNode.getInstance());
    }
}
