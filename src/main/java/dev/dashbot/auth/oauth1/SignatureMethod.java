package dev.dashbot.auth.oauth1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dashbot.auth.crypto.Hash;
import dev.dashbot.auth.crypto.SigningKey;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Auth;
import java.util.Arrays;
import java.util.Base64;

/** The methods of RFC 5849, section 3.4, and the same with the longer hashes that providers have moved to. */
public enum SignatureMethod {
    HMAC_SHA1(Hash.SHA1),
    HMAC_SHA256(Hash.SHA256),
    HMAC_SHA512(Hash.SHA512),
    RSA_SHA1(Hash.SHA1),
    RSA_SHA256(Hash.SHA256),
    RSA_SHA512(Hash.SHA512),
    PLAINTEXT(Hash.SHA1);

    private final Hash hash;

    SignatureMethod(Hash hash) {
        this.hash = hash;
    }

    public static SignatureMethod named(String name) {
        return Arrays.stream(values())
                .filter(method -> method.wireName().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "auth",
                        Arrays.stream(values())
                                .map(SignatureMethod::wireName)
                                .collect(joining(", ", "The OAuth 1 signature method is unknown. Use one of ", "."))));
    }

    public String wireName() {
        return name().replace('_', '-');
    }

    /** The value of {@code oauth_signature}, before it is percent-encoded. */
    public String sign(String baseString, Auth.OAuth1 auth) {
        String secrets = Percent.encode(auth.consumerSecret()) + "&" + Percent.encode(auth.tokenSecret());
        byte[] content = baseString.getBytes(UTF_8);
        return switch (this) {
            case HMAC_SHA1, HMAC_SHA256, HMAC_SHA512 -> base64(hash.hmac(secrets.getBytes(UTF_8), content));
            case RSA_SHA1, RSA_SHA256, RSA_SHA512 ->
                base64(SigningKey.read(auth.privateKey(), wireName()).signRsa(hash, content));
            case PLAINTEXT -> secrets;
        };
    }

    /** The value of {@code oauth_body_hash}. */
    public String bodyHash(byte[] body) {
        return base64(hash.digest(body));
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
