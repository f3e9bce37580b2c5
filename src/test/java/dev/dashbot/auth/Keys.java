package dev.dashbot.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.Base64;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Makes keys and checks signatures with the JDK, which the signers don't use for them. It lacks only secp256k1. */
public final class Keys {
    public static final KeyPair RSA = rsa(2048);

    private Keys() {}

    public static KeyPair rsa(int bits) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(bits);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static KeyPair onCurve(String curve) throws GeneralSecurityException {
        if (curve.startsWith("Ed")) {
            return KeyPairGenerator.getInstance(curve).generateKeyPair();
        }
        KeyPairGenerator generator = curve.equals("secp256k1")
                ? KeyPairGenerator.getInstance("EC", new BouncyCastleProvider())
                : KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec(curve));
        return generator.generateKeyPair();
    }

    public static String pem(KeyPair pair) {
        return pem("PRIVATE KEY", pair.getPrivate().getEncoded());
    }

    public static String pem(String label, byte[] encoded) {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encoded);
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n".formatted(label, body, label);
    }

    /** The algorithm is Java's name for it, or for PSS the name of its hash. */
    public static boolean verifies(String algorithm, PublicKey key, String content, byte[] signature)
            throws GeneralSecurityException {
        Signature verifier;
        if (algorithm.startsWith("SHA-")) {
            int saltBytes = Integer.parseInt(algorithm.substring(4)) / 8;
            verifier = Signature.getInstance("RSASSA-PSS");
            verifier.setParameter(
                    new PSSParameterSpec(algorithm, "MGF1", new MGF1ParameterSpec(algorithm), saltBytes, 1));
        } else if (algorithm.endsWith("PLAIN-ECDSA")) {
            verifier = Signature.getInstance(algorithm, new BouncyCastleProvider());
        } else {
            verifier = Signature.getInstance(algorithm);
        }
        verifier.initVerify(key);
        verifier.update(content.getBytes(UTF_8));
        return verifier.verify(signature);
    }
}
