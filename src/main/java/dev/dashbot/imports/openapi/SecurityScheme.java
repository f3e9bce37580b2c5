package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Flaws;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.imports.openapi.description.Parameter.Location;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.workspace.Auth;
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
        OAUTH,
        OPEN_ID,
        MUTUAL_TLS,
        UNKNOWN
    }

    boolean isSupported() {
        return type() != Type.MUTUAL_TLS && type() != Type.UNKNOWN;
    }

    /** Its auth, with empty variables for the credentials. If it has none, a flaw says why. */
    Optional<Auth> auth(ImportedVariables variables, Flaws flaws) {
        UnaryOperator<String> secret = part -> ImportedVariables.reference(variables.secret(name, part));
        return switch (type()) {
            case API_KEY -> Optional.of(new Auth.ApiKey(field("name"), secret.apply(""), place()));
            case BASIC -> Optional.of(new Auth.Basic(secret.apply("USERNAME"), secret.apply("PASSWORD")));
            case DIGEST -> Optional.of(Auth.Digest.of(secret.apply("USERNAME"), secret.apply("PASSWORD")));
            case BEARER -> Optional.of(new Auth.Bearer(secret.apply("TOKEN")));
            case OTHER_HTTP ->
                Optional.of(new Auth.ApiKey(
                        AUTHORIZATION, field("scheme") + " " + secret.apply("TOKEN"), Auth.Place.HEADER));
            case OAUTH, OPEN_ID -> {
                flaws.add(Flaw.OAUTH, variables.secret(name, "TOKEN"));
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
            case OAUTH -> "OAuth 2";
            case OPEN_ID -> "OpenID Connect";
            case MUTUAL_TLS -> "Client certificate";
            case UNKNOWN -> "Unknown scheme " + name;
        };
    }

    private Type type() {
        String type = field("type").toLowerCase(Locale.ROOT);
        return switch (type.equals("http") ? field("scheme").toLowerCase(Locale.ROOT) : type) {
            case "apikey" -> field("name").isEmpty() ? Type.UNKNOWN : Type.API_KEY;
            case "basic" -> Type.BASIC;
            case "digest" -> Type.DIGEST;
            case "bearer" -> Type.BEARER;
            case "oauth2" -> Type.OAUTH;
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
