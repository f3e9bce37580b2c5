package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.openapi.description.SpecNodes;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Auth.OAuth2.Grant;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A flow of an OAuth 2 scheme that Dashbot can run. */
record OAuthFlow(Grant grant, JsonNode node) {
    /** By their names in OpenAPI 3 and in Swagger 2.0. */
    private static final Map<String, Grant> GRANTS = Map.of(
            "authorizationCode", Grant.AUTHORIZATION_CODE,
            "accessCode", Grant.AUTHORIZATION_CODE,
            "clientCredentials", Grant.CLIENT_CREDENTIALS,
            "application", Grant.CLIENT_CREDENTIALS,
            "password", Grant.PASSWORD,
            "deviceAuthorization", Grant.DEVICE_CODE);

    /** The scheme's first flow among those that declare the most of the needed scopes. */
    static Optional<OAuthFlow> bestOf(JsonNode scheme, Collection<String> scopes) {
        return Stream.concat(
                        scheme.path("flows").propertyStream(),
                        Stream.of(Map.entry(SpecNodes.text(scheme.path("flow")), scheme)))
                .flatMap(flow -> Stream.ofNullable(GRANTS.get(flow.getKey()))
                        .map(grant -> new OAuthFlow(grant, flow.getValue())))
                .filter(OAuthFlow::hasItsUrls)
                .max(Comparator.comparingLong(flow ->
                        scopes.stream().filter(flow.node.path("scopes")::has).count()));
    }

    /**
     * The flow as auth.
     *
     * @param secret gives the reference to an empty variable for a part of the credentials
     * @param resolve makes a URL absolute
     */
    Auth auth(Collection<String> scopes, UnaryOperator<String> secret, UnaryOperator<String> resolve) {
        return new Auth.OAuth2(
                grant,
                grant == Grant.AUTHORIZATION_CODE ? resolve.apply(field("authorizationUrl")) : "",
                grant == Grant.DEVICE_CODE ? resolve.apply(field("deviceAuthorizationUrl")) : "",
                resolve.apply(field("tokenUrl")),
                secret.apply("CLIENT_ID"),
                secret.apply("CLIENT_SECRET"),
                Auth.OAuth2.ClientAuth.BASIC,
                String.join(" ", scopes),
                grant == Grant.PASSWORD ? secret.apply("USERNAME") : "",
                grant == Grant.PASSWORD ? secret.apply("PASSWORD") : "",
                "");
    }

    private boolean hasItsUrls() {
        String first = switch (grant) {
            case AUTHORIZATION_CODE -> "authorizationUrl";
            case DEVICE_CODE -> "deviceAuthorizationUrl";
            case CLIENT_CREDENTIALS, PASSWORD -> "tokenUrl";
        };
        return !field(first).isEmpty() && !field("tokenUrl").isEmpty();
    }

    private String field(String key) {
        return SpecNodes.text(node.path(key));
    }
}
