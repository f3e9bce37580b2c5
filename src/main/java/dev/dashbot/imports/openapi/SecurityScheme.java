package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Flaws;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.Parameter.Location;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.workspace.Auth;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A security scheme of either version, and the auth that it becomes. */
record SecurityScheme(String name, JsonNode node) {
    static final String AUTHORIZATION = "Authorization";

    private enum Type {
        API_KEY,
        BASIC,
        DIGEST,
        BEARER,
        OTHER_HTTP,
        OAUTH1,
        OAUTH2,
        OPEN_ID,
        MUTUAL_TLS,
        UNKNOWN
    }

    boolean isSupported() {
        return type() != Type.MUTUAL_TLS && type() != Type.UNKNOWN;
    }

    /** The auth that fetches a token with these scopes, if it is an OAuth 2 scheme with a flow that can be run. */
    Optional<Auth> flow(Collection<String> scopes, ImportedVariables variables, FlowUrls urls) {
        return OAuthFlow.bestOf(node, scopes)
                .filter(flow -> type() == Type.OAUTH2)
                .map(flow -> flow.auth(scopes, secrets(variables), urls::resolve));
    }

    /** Its auth short of any flow, with empty variables for the credentials. If it has none, a flaw says why. */
    Optional<Auth> auth(ImportedVariables variables, Flaws flaws) {
        UnaryOperator<String> secret = secrets(variables);
        return switch (type()) {
            case API_KEY -> Optional.of(new Auth.ApiKey(field("name"), secret.apply(""), place()));
            case BASIC -> Optional.of(new Auth.Basic(secret.apply("USERNAME"), secret.apply("PASSWORD")));
            case DIGEST -> Optional.of(Auth.Digest.of(secret.apply("USERNAME"), secret.apply("PASSWORD")));
            case BEARER -> Optional.of(new Auth.Bearer(secret.apply("TOKEN")));
            case OTHER_HTTP ->
                Optional.of(new Auth.ApiKey(
                        AUTHORIZATION, field("scheme") + " " + secret.apply("TOKEN"), Auth.Place.HEADER));
            case OAUTH1 -> Optional.of(oauth1(secret));
            case OAUTH2, OPEN_ID -> {
                if (OAuthFlow.bestOf(node, List.of()).isEmpty()) {
                    flaws.add(Flaw.OAUTH, variables.secret(name, "TOKEN"));
                }
                yield Optional.of(new Auth.Bearer(secret.apply("TOKEN")));
            }
            case MUTUAL_TLS, UNKNOWN -> {
                flaws.add(type() == Type.UNKNOWN ? Flaw.UNKNOWN_SCHEME : Flaw.CLIENT_CERTIFICATE, name);
                yield Optional.empty();
            }
        };
    }

    /** The {@link Parameter#key()} of the place that its credential goes in. */
    String parameterKey() {
        return type() == Type.API_KEY
                ? Parameter.key(Location.valueOf(place().name()), field("name"))
                : Parameter.key(Location.HEADER, AUTHORIZATION);
    }

    String inWords() {
        return switch (type()) {
            case API_KEY ->
                "API key in the %s %s"
                        .formatted(
                                place() == Auth.Place.QUERY
                                        ? "query parameter"
                                        : place().name().toLowerCase(Locale.ROOT),
                                field("name"));
            case BASIC -> "Basic auth";
            case DIGEST -> "Digest auth";
            case BEARER -> "Bearer token";
            case OTHER_HTTP -> "HTTP " + field("scheme") + " auth";
            case OAUTH1 -> "OAuth 1";
            case OAUTH2 -> "OAuth 2";
            case OPEN_ID -> "OpenID Connect";
            case MUTUAL_TLS -> "Client certificate";
            case UNKNOWN -> "Unknown scheme " + name;
        };
    }

    private UnaryOperator<String> secrets(ImportedVariables variables) {
        return part -> ImportedVariables.reference(variables.secret(name, part));
    }

    private static Auth oauth1(UnaryOperator<String> secret) {
        ObjectNode fields = Json.object()
                .put("type", "oauth1")
                .put("consumerKey", secret.apply("CONSUMER_KEY"))
                .put("consumerSecret", secret.apply("CONSUMER_SECRET"))
                .put("token", secret.apply("TOKEN"))
                .put("tokenSecret", secret.apply("TOKEN_SECRET"));
        return Json.read(fields, Auth.class);
    }

    private Type type() {
        String type = field("type").toLowerCase(Locale.ROOT);
        return switch (type.equals("http") ? field("scheme").toLowerCase(Locale.ROOT) : type) {
            case "apikey" -> field("name").isEmpty() ? Type.UNKNOWN : Type.API_KEY;
            case "basic" -> Type.BASIC;
            case "digest" -> Type.DIGEST;
            case "bearer" -> Type.BEARER;
            case "oauth" -> type.equals("http") ? Type.OAUTH1 : Type.UNKNOWN;
            case "oauth2" -> Type.OAUTH2;
            case "openidconnect" -> Type.OPEN_ID;
            case "mutualtls" -> Type.MUTUAL_TLS;
            case "" -> Type.UNKNOWN;
            default -> type.equals("http") ? Type.OTHER_HTTP : Type.UNKNOWN;
        };
    }

    private Auth.Place place() {
        return switch (field("in").toLowerCase(Locale.ROOT)) {
            case "query" -> Auth.Place.QUERY;
            case "cookie" -> Auth.Place.COOKIE;
            default -> Auth.Place.HEADER;
        };
    }

    private String field(String key) {
        return SpecNodes.text(node.path(key));
    }
}
