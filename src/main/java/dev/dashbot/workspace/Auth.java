package dev.dashbot.workspace;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.function.UnaryOperator;

/** How a request proves who sends it. Any field may hold variables. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Auth.None.class, name = "none"),
    @JsonSubTypes.Type(value = Auth.Bearer.class, name = "bearer"),
    @JsonSubTypes.Type(value = Auth.Basic.class, name = "basic"),
    @JsonSubTypes.Type(value = Auth.ApiKey.class, name = "apiKey"),
    @JsonSubTypes.Type(value = Auth.Digest.class, name = "digest")
})
public sealed interface Auth {
    Auth NONE = new None();

    /** The values of the fields that are credentials. */
    List<String> secrets();

    /** A copy with every text field changed. */
    Auth mapTexts(UnaryOperator<String> change);

    record None() implements Auth {
        @Override
        public List<String> secrets() {
            return List.of();
        }

        @Override
        public Auth mapTexts(UnaryOperator<String> change) {
            return this;
        }
    }

    record Bearer(String token) implements Auth {
        @Override
        public List<String> secrets() {
            return List.of(token);
        }

        @Override
        public Auth mapTexts(UnaryOperator<String> change) {
            return new Bearer(change.apply(token));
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

        @Override
        public Auth mapTexts(UnaryOperator<String> change) {
            return new Basic(change.apply(username), change.apply(password));
        }
    }

    record ApiKey(String name, String value, Place in) implements Auth {
        public enum Place {
            @JsonProperty("header")
            HEADER,
            @JsonProperty("query")
            QUERY,
            @JsonProperty("cookie")
            COOKIE
        }

        public ApiKey {
            in = requireNonNullElse(in, Place.HEADER);
        }

        @Override
        public List<String> secrets() {
            return List.of(value);
        }

        @Override
        public Auth mapTexts(UnaryOperator<String> change) {
            return new ApiKey(change.apply(name), change.apply(value), in);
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

        @Override
        public Auth mapTexts(UnaryOperator<String> change) {
            return new Digest(
                    change.apply(username),
                    change.apply(password),
                    change.apply(realm),
                    change.apply(nonce),
                    change.apply(opaque),
                    change.apply(qop),
                    change.apply(algorithm));
        }
    }
}
