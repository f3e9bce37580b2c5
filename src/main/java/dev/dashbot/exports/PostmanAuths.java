package dev.dashbot.exports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Auth;

/** Dashbot's kinds of auth as Postman spells them. */
final class PostmanAuths {
    private PostmanAuths() {}

    /** Adds nothing for one that inherits, which is how Postman says so. */
    static void add(ObjectNode item, Auth auth, String subject, Losses losses) {
        if (auth instanceof Auth.None) {
            item.putObject("auth").put("type", "noauth");
        } else if (auth instanceof Auth.Bearer) {
            write(item, "bearer", fields(auth));
        } else if (auth instanceof Auth.Basic) {
            write(item, "basic", fields(auth));
        } else if (auth instanceof Auth.Digest digest) {
            write(
                    item,
                    "digest",
                    fields(auth).put("algorithm", digest.algorithm().isEmpty() ? "MD5" : digest.algorithm()));
        } else if (auth instanceof Auth.ApiKey key) {
            write(item, "apikey", apiKey(key));
        } else if (auth instanceof Auth.Jwt jwt) {
            write(item, "jwt", jwt(jwt));
        } else if (auth instanceof Auth.OAuth1 oauth1) {
            write(
                    item,
                    "oauth1",
                    fields(auth).put("version", "1.0").put("addParamsToHeader", oauth1.in() == Auth.Place.HEADER));
        } else if (auth instanceof Auth.OAuth2 oauth2) {
            write(item, "oauth2", oauth2(oauth2));
            losses.add("OAuth 2 tokens are not exported and newman gets none, so get one in Postman for", subject);
            if (oauth2.grant() == Auth.OAuth2.Grant.DEVICE_CODE) {
                losses.add("Postman has no device code grant, so these have the authorization code grant", subject);
            }
        }
    }

    private static ObjectNode fields(Auth auth) {
        return ((ObjectNode) Json.tree(auth)).remove(Auth.CHOICES);
    }

    private static ObjectNode apiKey(Auth.ApiKey key) {
        return switch (key.in()) {
            case HEADER ->
                Json.object().put("key", key.name()).put("value", key.value()).put("in", "header");
            case QUERY ->
                Json.object()
                        .put("key", key.name())
                        .put("value", Templates.encode(key.value()))
                        .put("in", "query");
            case COOKIE ->
                Json.object()
                        .put("key", "Cookie")
                        .put("value", key.name() + "=" + key.value())
                        .put("in", "header");
        };
    }

    private static ObjectNode jwt(Auth.Jwt jwt) {
        return Json.object()
                .put("algorithm", jwt.algorithm())
                .put(jwt.algorithm().startsWith("HS") ? "secret" : "privateKey", jwt.key())
                .put("isSecretBase64Encoded", jwt.keyIsBase64())
                .put("payload", jwt.payload().isBlank() ? "{}" : jwt.payload())
                .put("header", jwt.header().isBlank() ? "{}" : jwt.header())
                .put("addTokenTo", jwt.in() == Auth.Place.QUERY ? "queryParam" : "header")
                .put("headerPrefix", jwt.prefix())
                .put("queryParamKey", jwt.name());
    }

    private static ObjectNode oauth2(Auth.OAuth2 flow) {
        String grant = switch (flow.grant()) {
            case CLIENT_CREDENTIALS -> "client_credentials";
            case PASSWORD -> "password_credentials";
            case AUTHORIZATION_CODE, DEVICE_CODE -> "authorization_code_with_pkce";
        };
        return Json.object()
                .put("grant_type", grant)
                .put("authUrl", flow.authorizationUrl())
                .put("accessTokenUrl", flow.tokenUrl())
                .put("clientId", flow.clientId())
                .put("clientSecret", flow.clientSecret())
                .put("client_authentication", flow.clientAuth() == Auth.OAuth2.ClientAuth.BODY ? "body" : "header")
                .put("scope", flow.scope())
                .put("username", flow.username())
                .put("password", flow.password())
                .put("redirect_uri", flow.redirectUrl());
    }

    private static void write(ObjectNode item, String type, ObjectNode fields) {
        ArrayNode list = item.putObject("auth").put("type", type).putArray(type);
        fields.properties()
                .forEach(field -> list.addObject().put("key", field.getKey()).set("value", field.getValue()));
    }
}
