package dev.dashbot.oauth2;

import dev.dashbot.base.Problem;

/** Why there is no token. Its message names the cause and the remedy, with the client's credentials masked. */
final class OAuthFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Flow.Code code;
    private final String providerError;

    OAuthFailure(Flow.Code code, String message) {
        this(code, message, "");
    }

    OAuthFailure(Flow.Code code, String message, String providerError) {
        super(message, null, false, false);
        this.code = code;
        this.providerError = providerError;
    }

    Flow.Code code() {
        return code;
    }

    /** The provider's {@code error}, or empty. To decide by, not to show: it is not masked. */
    String providerError() {
        return providerError;
    }

    String detail() {
        return String.valueOf(getMessage());
    }

    /** As it ends a send. */
    Problem toProblem() {
        return Problem.invalid(code == Flow.Code.UNRESOLVED_VARIABLE ? code.id() : "auth", detail());
    }
}
