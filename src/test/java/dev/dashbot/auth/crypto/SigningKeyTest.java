package dev.dashbot.auth.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.auth.Keys;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import java.io.IOException;
import java.security.KeyPair;
import java.security.interfaces.ECPrivateKey;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x9.ECNamedCurveTable;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SigningKeyTest {
    private static final String PEM = Keys.pem(Keys.RSA);
    private static final byte[] CONTENT = "content".getBytes(UTF_8);

    static Stream<String> pastedKeys() throws IOException {
        byte[] pkcs1 = PrivateKeyInfo.getInstance(Keys.RSA.getPrivate().getEncoded())
                .getPrivateKey()
                .getOctets();
        return Stream.of(
                PEM,
                Keys.pem("RSA PRIVATE KEY", pkcs1),
                Keys.pem("PRIVATE KEY", pkcs1),
                PEM.replace("\n", "\r\n"),
                PEM.indent(4),
                PEM.replace("\n", " "),
                PEM.replace("\n", ""),
                PEM.replace("\n", "\\r\\n"),
                Json.write(Map.of("private_key", PEM)).replace("/", "\\/").replace("+", "\\u002B"),
                Keys.pem("PUBLIC KEY", Keys.RSA.getPublic().getEncoded()) + "Bag Attributes\n" + PEM,
                PEM.replaceAll("-----.*-----", ""),
                Base64.getEncoder().encodeToString(PEM.getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pastedKeys")
    void readsAKeyHoweverItWasPasted(String text) throws Exception {
        byte[] signature = SigningKey.read(text, "RS256").signRsa(Hash.SHA256, CONTENT);
        assertThat(Keys.verifies("SHA256withRSA", Keys.RSA.getPublic(), "content", signature))
                .isTrue();
    }

    @Test
    void findsTheCurveOfASec1KeyByNameSpeltOutOrInTheBlockBefore() throws Exception {
        KeyPair pair = Keys.onCurve("secp256r1");
        String parameters = Keys.pem("EC PARAMETERS", X9ObjectIdentifiers.prime256v1.getEncoded());
        for (String text : new String[] {
            sec1(pair, X9ObjectIdentifiers.prime256v1),
            sec1(pair, ECNamedCurveTable.getByName("P-256")),
            parameters + sec1(pair, X9ObjectIdentifiers.prime256v1),
            parameters + sec1(pair, null)
        }) {
            byte[] signature = SigningKey.read(text, "ES256").signEcdsa("P-256", Hash.SHA256, CONTENT);
            assertThat(Keys.verifies("SHA256withECDSAinP1363Format", pair.getPublic(), "content", signature))
                    .isTrue();
        }
    }

    /** The key and signature of RFC 8037, appendices A.1 and A.4. */
    @Test
    void signsTheEd25519Example() {
        String seed =
                HexFormat.of().formatHex(Base64.getUrlDecoder().decode("nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A"));
        String pem = Keys.pem("PRIVATE KEY", HexFormat.of().parseHex("302e020100300506032b657004220420" + seed));
        byte[] content = "eyJhbGciOiJFZERTQSJ9.RXhhbXBsZSBvZiBFZDI1NTE5IHNpZ25pbmc".getBytes(UTF_8);
        byte[] signature = SigningKey.read(pem, "EdDSA").signEdDsa(content);
        assertThat(Base64.getUrlEncoder().withoutPadding().encodeToString(signature))
                .isEqualTo("hgyY0il_MGCjP0JzlnLWG1PPOt7-09PGcvMg3AIbQR6dWbhijcNR4ki4iylGjg5BhVsPt9g7sVvpAr_MuM0KAg");
    }

    @Test
    void saysWhyATextIsNoPrivateKey() {
        byte[] publicKey = Keys.RSA.getPublic().getEncoded();
        Map<String, String> causes = Map.of(
                " ",
                "empty",
                "hunter2!",
                "not a private key in PEM",
                Keys.pem("PUBLIC KEY", publicKey),
                "is a public key",
                Base64.getEncoder().encodeToString(publicKey),
                "is a public key",
                Keys.pem("CERTIFICATE", publicKey),
                "is a certificate",
                Keys.pem("ENCRYPTED PRIVATE KEY", CONTENT),
                "passphrase",
                PEM.replaceFirst("\n", "\nProc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,00\n\n"),
                "passphrase",
                Keys.pem("OPENSSH PRIVATE KEY", CONTENT),
                "ssh-keygen",
                PEM.substring(0, 400),
                "cut short",
                Keys.pem("PRIVATE KEY", CONTENT),
                "damaged");
        causes.forEach((text, cause) -> assertRefused(() -> SigningKey.read(text, "RS256"), cause));
    }

    @Test
    void saysWhatKeyTheAlgorithmNeedsAndWhatItGot() throws Exception {
        SigningKey elliptic = SigningKey.read(Keys.pem(Keys.onCurve("secp384r1")), "ES256");
        assertRefused(
                () -> elliptic.signEcdsa("P-256", Hash.SHA256, CONTENT),
                "ES256 needs an EC key on P-256, and this is an EC key on P-384");
        assertRefused(() -> elliptic.signRsa(Hash.SHA256, CONTENT), "needs an RSA key");
        assertRefused(() -> SigningKey.read(PEM, "EdDSA").signEdDsa(CONTENT), "this is an RSA key");
        SigningKey small = SigningKey.read(Keys.pem(Keys.rsa(512)), "PS512");
        assertRefused(() -> small.signPss(Hash.SHA512, CONTENT), "too short for PS512");
        assertRefused(() -> small.signRsa(Hash.SHA512, CONTENT), "too short");
    }

    private static String sec1(KeyPair pair, ASN1Encodable curve) throws IOException {
        ECPrivateKey key = (ECPrivateKey) pair.getPrivate();
        return Keys.pem(
                "EC PRIVATE KEY", new org.bouncycastle.asn1.sec.ECPrivateKey(256, key.getS(), curve).getEncoded());
    }

    private static void assertRefused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.code()).isEqualTo("auth"))
                .hasMessageContaining(cause);
    }
}
