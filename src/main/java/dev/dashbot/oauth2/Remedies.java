package dev.dashbot.oauth2;

/** What to do about each of a provider's errors (RFC 6749, sections 4.1.2.1 and 5.2). */
final class Remedies {
    private Remedies() {}

    static String of(String error) {
        return switch (error) {
            case "invalid_client" ->
                "Check the client ID and secret, and whether the provider wants them in the header or the body.";
            case "invalid_grant" -> "The user's credentials or the sign-in are wrong, or no longer valid.";
            case "invalid_scope" -> "Check the scope in the Auth tab.";
            case "unauthorized_client", "unsupported_grant_type", "unsupported_response_type" ->
                "Choose another grant, or allow this one for the client at the provider.";
            case "access_denied", "authorization_declined" -> "Access has to be allowed at the provider.";
            case "server_error", "temporarily_unavailable" -> "Try again later.";
            default -> "Check the fields in the Auth tab.";
        };
    }
}
