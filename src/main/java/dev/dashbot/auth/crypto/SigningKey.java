package dev.dashbot.auth.crypto;

import dev.dashbot.base.Problem;
import java.util.stream.Stream;
import org.bouncycastle.crypto.CryptoException;
import org.bouncycastle.crypto.DataLengthException;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.Signer;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA384Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.engines.RSABlindedEngine;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.Ed448PrivateKeyParameters;
import org.bouncycastle.crypto.params.RSAKeyParameters;
import org.bouncycastle.crypto.signers.DSADigestSigner;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.Ed25519Signer;
import org.bouncycastle.crypto.signers.Ed448Signer;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.signers.PSSSigner;
import org.bouncycastle.crypto.signers.PlainDSAEncoding;
import org.bouncycastle.crypto.signers.RSADigestSigner;

/** A private key. Each way to sign throws a {@link Problem} if the key is of another type than it needs. */
public final class SigningKey {
    private static final String RSA = "an RSA key";
    private static final String EDWARDS = "an Ed25519 or Ed448 key";

    private final AsymmetricKeyParameter key;
    private final String algorithm;

    private SigningKey(AsymmetricKeyParameter key, String algorithm) {
        this.key = key;
        this.algorithm = algorithm;
    }

    /**
     * Reads a pasted key, or throws a {@link Problem} that says what is wrong with it.
     *
     * @param algorithm what the user chose to sign with, for messages
     */
    public static SigningKey read(String text, String algorithm) {
        return new SigningKey(KeyDecoder.decode(Pem.read(text)), algorithm);
    }

    /** RSASSA-PKCS1-v1_5. */
    public byte[] signRsa(Hash hash, byte[] content) {
        require(RSA);
        return sign(new RSADigestSigner(digest(hash)), content);
    }

    /** RSASSA-PSS, with a salt as long as the hash. */
    public byte[] signPss(Hash hash, byte[] content) {
        require(RSA);
        Digest digest = digest(hash);
        return sign(new PSSSigner(new RSABlindedEngine(), digest, digest.getDigestSize()), content);
    }

    /** Deterministic ECDSA (RFC 6979). The signature is R and S side by side, each as long as the curve's order. */
    public byte[] signEcdsa(String curve, Hash hash, byte[] content) {
        require(onCurve(curve));
        ECDSASigner ecdsa = new ECDSASigner(new HMacDSAKCalculator(digest(hash)));
        return sign(new DSADigestSigner(ecdsa, digest(hash), PlainDSAEncoding.INSTANCE), content);
    }

    public byte[] signEdDsa(byte[] content) {
        require(EDWARDS);
        Signer signer = key instanceof Ed448PrivateKeyParameters ? new Ed448Signer(new byte[0]) : new Ed25519Signer();
        return sign(signer, content);
    }

    private byte[] sign(Signer signer, byte[] content) {
        try {
            signer.init(true, key);
            signer.update(content, 0, content.length);
            return signer.generateSignature();
        } catch (CryptoException | DataLengthException | IllegalArgumentException tooShort) {
            throw Problem.invalid(
                    "auth", "The key is too short for %s. Use one of at least 2048 bits.".formatted(algorithm));
        } catch (IllegalStateException inconsistent) {
            throw KeyFault.DAMAGED.problem();
        }
    }

    private void require(String needed) {
        if (!kind().equals(needed)) {
            throw Problem.invalid(
                    "auth",
                    "%s needs %s, and this is %s. Choose the algorithm that fits the key, or paste another key."
                            .formatted(algorithm, needed, kind()));
        }
    }

    private String kind() {
        if (key instanceof RSAKeyParameters) {
            return RSA;
        } else if (key instanceof Ed25519PrivateKeyParameters || key instanceof Ed448PrivateKeyParameters) {
            return EDWARDS;
        } else if (key instanceof ECPrivateKeyParameters elliptic) {
            return onCurve(curveOf(elliptic));
        }
        return "a key of another type";
    }

    /** By the curve's order, since a key may spell its curve out instead of naming it. */
    private static String curveOf(ECPrivateKeyParameters key) {
        return Stream.of("P-256", "P-384", "P-521", "secp256k1")
                .filter(name -> CustomNamedCurves.getByName(name)
                        .getN()
                        .equals(key.getParameters().getN()))
                .findFirst()
                .orElse("another curve");
    }

    private static String onCurve(String curve) {
        return "an EC key on " + curve;
    }

    private static Digest digest(Hash hash) {
        return switch (hash) {
            case SHA1 -> new SHA1Digest();
            case SHA256 -> new SHA256Digest();
            case SHA384 -> new SHA384Digest();
            case SHA512 -> new SHA512Digest();
        };
    }
}
