package dev.dashbot.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Applies one request's auth. A header that the user wrote wins over the scheme's. */
public interface Signer {
    /** The signer for auth whose variables are filled in. */
    static Signer of(Auth auth) {
        if (auth instanceof Auth.Bearer bearer) {
            return request -> bearer.token().isEmpty()
                    ? request
                    : request.withDefaultHeader("Authorization", "Bearer " + bearer.token());
        } else if (auth instanceof Auth.Basic basic) {
            return request ->
                    request.withDefaultHeader("Authorization", basicCredentials(basic.username(), basic.password()));
        } else if (auth instanceof Auth.ApiKey key) {
            return new ApiKeySigner(key);
        } else if (auth instanceof Auth.Digest digest) {
            return new DigestSigner(digest, Ids::next, Clock.systemUTC());
        } else if (auth instanceof Auth.Jwt jwt) {
            return new JwtSigner(jwt);
        } else if (auth instanceof Auth.OAuth1 oauth1) {
            return new OAuth1Signer(oauth1, Ids::next, Clock.systemUTC());
        }
        return request -> request;
    }

    /** The value of an Authorization or Proxy-Authorization header (RFC 7617). */
    static String basicCredentials(String username, String password) {
        return "Basic " + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
    }

    /** Throws a {@link Problem} with the code {@code auth} if the scheme lacks something. */
    Outgoing sign(Outgoing request);

    /** Signs the unsigned request again in answer to a 401's headers, if the scheme has such a step. */
    default Optional<Outgoing> answer(Outgoing request, List<Row> responseHeaders) {
        return Optional.empty();
    }
}
