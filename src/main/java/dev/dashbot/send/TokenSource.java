package dev.dashbot.send;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Auth;
import java.util.List;
import java.util.function.Supplier;

/** Where a send gets its OAuth 2 token. */
public interface TokenSource {
    /** For a sender that has no workspace to keep tokens in. */
    TokenSource NONE = (auth, verifyTls, ended) -> {
        throw Problem.invalid("auth", "OAuth 2 needs a workspace to keep its tokens in. Use a bearer token here.");
    };

    /**
     * A token for one send.
     *
     * @param secrets the credentials that came with it, itself included
     * @param onRejected to call if the API answers 401; gives a warning that says what happens next
     */
    record Access(String token, List<String> secrets, List<String> warnings, Supplier<String> onRejected) {}

    /**
     * Blocks until there is a token for the auth, whose variables are filled in. Throws a {@link Problem} if there can
     * be none, and a {@link java.util.concurrent.CancellationException} once the send has ended.
     */
    Access access(Auth.OAuth2 auth, boolean verifyTls, Cancellation ended);

    /** Whether {@link #access} would call nobody. */
    default boolean hasFreshToken(Auth.OAuth2 auth) {
        return false;
    }

    /** The tokens that it holds, which are masked in any send. */
    default List<String> secrets() {
        return List.of();
    }
}
