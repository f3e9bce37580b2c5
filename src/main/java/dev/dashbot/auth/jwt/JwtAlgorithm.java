package dev.dashbot.auth.jwt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dashbot.auth.crypto.Base64Text;
import dev.dashbot.auth.crypto.Hash;
import dev.dashbot.auth.crypto.Pem;
import dev.dashbot.auth.crypto.SigningKey;
import dev.dashbot.base.Problem;
import java.util.Arrays;

/** The signature algorithms of RFC 7518, RFC 8037 and RFC 8812. Each constant is spelt as its {@code alg}. */
enum JwtAlgorithm {
    HS256(Hash.SHA256),
    HS384(Hash.SHA384),
    HS512(Hash.SHA512),
    RS256(Hash.SHA256),
    RS384(Hash.SHA384),
    RS512(Hash.SHA512),
    PS256(Hash.SHA256),
    PS384(Hash.SHA384),
    PS512(Hash.SHA512),
    ES256(Hash.SHA256),
    ES384(Hash.SHA384),
    ES512(Hash.SHA512),
    ES256K(Hash.SHA256),
    EdDSA(Hash.SHA512);

    private final Hash hash;

    JwtAlgorithm(Hash hash) {
        this.hash = hash;
    }

    static JwtAlgorithm named(String name) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "auth",
                        Arrays.stream(values())
                                .map(JwtAlgorithm::name)
                                .collect(joining(", ", "The JWT's algorithm is unknown. Use one of ", "."))));
    }

    byte[] sign(String key, boolean keyIsBase64, byte[] content) {
        return switch (this) {
            case HS256, HS384, HS512 -> hash.hmac(secret(key, keyIsBase64), content);
            case RS256, RS384, RS512 -> privateKey(key).signRsa(hash, content);
            case PS256, PS384, PS512 -> privateKey(key).signPss(hash, content);
            case ES256 -> privateKey(key).signEcdsa("P-256", hash, content);
            case ES384 -> privateKey(key).signEcdsa("P-384", hash, content);
            case ES512 -> privateKey(key).signEcdsa("P-521", hash, content);
            case ES256K -> privateKey(key).signEcdsa("secp256k1", hash, content);
            case EdDSA -> privateKey(key).signEdDsa(content);
        };
    }

    private SigningKey privateKey(String key) {
        return SigningKey.read(key, name());
    }

    private byte[] secret(String key, boolean isBase64) {
        if (key.isEmpty()) {
            throw Problem.invalid(
                    "auth", "The JWT's secret is empty. Enter it, or fill in the variable that holds it.");
        } else if (Pem.isIn(key)) {
            throw Problem.invalid(
                    "auth",
                    "%s needs a shared secret, and this is a PEM key. Choose the algorithm that fits the key, such as RS256 or ES256."
                            .formatted(name()));
        } else if (!isBase64) {
            return key.getBytes(UTF_8);
        }
        return Base64Text.decode(key)
                .orElseThrow(() -> Problem.invalid(
                        "auth", "The JWT's secret is not Base64. Copy it again, or switch Base64 off."));
    }
}
