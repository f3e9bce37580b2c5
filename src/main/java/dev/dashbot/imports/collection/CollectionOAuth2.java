package dev.dashbot.imports.collection;

import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import java.util.Optional;

/**
 * The OAuth 2 settings of another client, which become a flow, or else the token that the client had stored.
 *
 * @param flow empty where the grant is one that Dashbot doesn't run
 * @param isBearer whether the client sends the token as Dashbot's flows do
 * @param hasExtras whether the client adds parameters of its own, such as an audience
 */
public record CollectionOAuth2(
        Optional<Auth.OAuth2> flow, Optional<Auth> storedToken, boolean isBearer, boolean hasExtras) {
    /** Dashbot can receive a code only on this machine. A client's own callback page is of no use to it. */
    public static String redirectUrl(String written) {
        boolean isLoopback = Target.tryParse(written)
                .filter(url -> !url.isSecure() && url.host().matches("(?i)localhost|127(?:\\.\\d+){3}|\\[::1]"))
                .isPresent();
        return isLoopback || written.contains("{{") ? written : "";
    }

    public Auth toAuth(ItemContext context) {
        if (storedToken.isPresent() && flow.filter(CollectionOAuth2::hasItsUrls).isEmpty()) {
            context.note(
                    "With no OAuth 2 flow that Dashbot can run, these send the stored access token, which is not renewed");
            return storedToken.get();
        } else if (flow.isEmpty()) {
            context.note("Dashbot doesn't run their OAuth 2 grant, so these have no auth until you set another");
            return Auth.none();
        }
        noteDifferences(flow.get(), context);
        return flow.get();
    }

    private void noteDifferences(Auth.OAuth2 auth, ItemContext context) {
        if (!hasItsUrls(auth)) {
            context.note("OAuth 2 lacks its token URL or authorization URL. Enter it in the auth of these");
        } else if (auth.grant() == Auth.OAuth2.Grant.AUTHORIZATION_CODE
                && auth.redirectUrl().isEmpty()) {
            context.note("OAuth 2 returns to Dashbot's own callback URL. Register that with the provider of these");
        }
        if (storedToken.isPresent()) {
            context.note("The stored OAuth 2 token was left out, since Dashbot gets its own for these");
        }
        if (!isBearer) {
            context.note(
                    "Dashbot sends an OAuth 2 token as \"Authorization: Bearer\", which was set otherwise in these");
        }
        if (hasExtras) {
            context.note("Further OAuth 2 parameters, such as an audience or a resource, were left out of these");
        }
    }

    private static boolean hasItsUrls(Auth.OAuth2 auth) {
        return !auth.tokenUrl().isBlank()
                && (auth.grant() != Auth.OAuth2.Grant.AUTHORIZATION_CODE
                        || !auth.authorizationUrl().isBlank());
    }
}
