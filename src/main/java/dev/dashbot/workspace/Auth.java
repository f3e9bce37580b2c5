package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** How a request proves who sends it. Any text field may hold variables. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Auth.None.class, name = "none"),
    @JsonSubTypes.Type(value = Auth.Inherit.class, name = "inherit"),
    @JsonSubTypes.Type(value = Auth.Bearer.class, name = "bearer"),
    @JsonSubTypes.Type(value = Auth.Basic.class, name = "basic"),
    @JsonSubTypes.Type(value = Auth.ApiKey.class, name = "apiKey"),
    @JsonSubTypes.Type(value = Auth.Digest.class, name = "digest"),
    @JsonSubTypes.Type(value = Auth.Jwt.class, name = "jwt"),
    @JsonSubTypes.Type(value = Auth.OAuth1.class, name = "oauth1"),
    @JsonSubTypes.Type(value = Auth.OAuth2.class, name = "oauth2")
})
public sealed interface Auth {
    /** The fields that hold one of a few fixed words, and not the user's text. */
    Set<String> CHOICES = Set.of("type", "in", "grant", "clientAuth");

    static Auth none() {
        return new None();
    }

    static Auth inherit() {
        return new Inherit();
    }

    /** The values of the fields that are credentials. */
    default List<String> secrets() {
        return List.of();
    }

    /** Whether the scheme's credentials go in the Authorization header. */
    default boolean usesAuthorization() {
        return !secrets().isEmpty();
    }

    /** A copy with every text field changed. */
    default Auth mapTexts(UnaryOperator<String> change) {
        if (this instanceof None) {
            return this;
        }
        ObjectNode copy = Json.object();
        Json.tree(this)
                .properties()
                .forEach(field -> copy.set(
                        field.getKey(),
                        CHOICES.contains(field.getKey()) ? field.getValue() : Json.mapTexts(field.getValue(), change)));
        return Json.read(copy, Auth.class);
    }

    /** Where a scheme puts its credentials. Only an API key can go in a cookie. */
    enum Place {
        @JsonProperty("header")
        HEADER,
        @JsonProperty("query")
        QUERY,
        @JsonProperty("cookie")
        COOKIE
    }

    record None() implements Auth {}

    /** That of the nearest folder above that has any, else none. */
    record Inherit() implements Auth {}

    record Bearer(String token) implements Auth {
        @Override
        public List<String> secrets() {
            return List.of(token);
        }
    }

    record Basic(String username, String password) implements Auth {
        /** Many APIs take their key as the user name, with no password or a filler such as "X". */
        @Override
        public List<String> secrets() {
            boolean isKey = password.isEmpty()
                    || (username.length() >= 16 && !username.contains("@") && username.matches(".*\\d.*"));
            return isKey ? List.of(username, password) : List.of(password);
        }
    }

    record ApiKey(String name, String value, Place in) implements Auth {
        public ApiKey {
            in = requireNonNullElse(in, Place.HEADER);
        }

        @Override
        public List<String> secrets() {
            return List.of(value);
        }

        @Override
        public boolean usesAuthorization() {
            return in == Place.HEADER && name.equalsIgnoreCase("Authorization");
        }
    }

    /** With a known realm and nonce the first request is signed; otherwise the server's challenge supplies them. */
    record Digest(
            String username, String password, String realm, String nonce, String opaque, String qop, String algorithm)
            implements Auth {
        public static Digest of(String username, String password) {
            return new Digest(username, password, "", "", "", "", "");
        }

        @Override
        public List<String> secrets() {
            return List.of(password);
        }
    }

    /**
     * A token that is signed anew for each send.
     *
     * @param key a shared secret, or a private key as PEM
     * @param payload JSON text, as is {@code header}, which adds to {@code alg} and {@code typ}
     * @param prefix what precedes the token in the Authorization header; may be empty
     * @param name the parameter's name, where it goes in the query
     */
    record Jwt(
            String algorithm,
            String key,
            boolean keyIsBase64,
            String payload,
            String header,
            Place in,
            @JsonSetter(nulls = Nulls.SET) String prefix,
            String name)
            implements Auth {
        public Jwt {
            algorithm = algorithm.isEmpty() ? "HS256" : algorithm;
            in = requireNonNullElse(in, Place.HEADER);
            prefix = requireNonNullElse(prefix, "Bearer");
            name = name.isEmpty() ? "token" : name;
        }

        @Override
        public List<String> secrets() {
            return List.of(key);
        }

        @Override
        public boolean usesAuthorization() {
            return in == Place.HEADER;
        }
    }

    /** OAuth 1.0a. An empty {@code nonce} or {@code timestamp} is made afresh for each send. */
    record OAuth1(
            String consumerKey,
            String consumerSecret,
            String token,
            String tokenSecret,
            String signatureMethod,
            String privateKey,
            Place in,
            String realm,
            String callback,
            String verifier,
            String nonce,
            String timestamp,
            boolean includeBodyHash)
            implements Auth {
        public OAuth1 {
            signatureMethod = signatureMethod.isEmpty() ? "HMAC-SHA1" : signatureMethod;
            in = requireNonNullElse(in, Place.HEADER);
        }

        @Override
        public List<String> secrets() {
            return List.of(consumerSecret, token, tokenSecret, privateKey, verifier);
        }

        @Override
        public boolean usesAuthorization() {
            return in == Place.HEADER;
        }
    }

    /** How to get an OAuth 2 token. An empty {@code redirectUrl} means Dashbot's own callback route. */
    record OAuth2(
            Grant grant,
            String authorizationUrl,
            String deviceUrl,
            String tokenUrl,
            String clientId,
            String clientSecret,
            ClientAuth clientAuth,
            String scope,
            String username,
            String password,
            String redirectUrl)
            implements Auth {
        public enum Grant {
            @JsonProperty("authorization_code")
            AUTHORIZATION_CODE,
            @JsonProperty("client_credentials")
            CLIENT_CREDENTIALS,
            @JsonProperty("password")
            PASSWORD,
            @JsonProperty("device_code")
            DEVICE_CODE
        }

        public enum ClientAuth {
            @JsonProperty("basic")
            BASIC,
            @JsonProperty("body")
            BODY
        }

        public OAuth2 {
            grant = requireNonNullElse(grant, Grant.AUTHORIZATION_CODE);
            clientAuth = requireNonNullElse(clientAuth, ClientAuth.BASIC);
        }

        @Override
        public List<String> secrets() {
            return List.of(clientSecret, password);
        }
    }
}
