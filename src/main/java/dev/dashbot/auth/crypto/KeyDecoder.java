package dev.dashbot.auth.crypto;

import dev.dashbot.base.Problem;
import java.io.IOException;
import org.bouncycastle.asn1.ASN1BitString;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;
import org.bouncycastle.crypto.util.PrivateKeyFactory;

/** Decodes PKCS#1, SEC1 and PKCS#8 keys. It tells them apart by structure, since labels get edited or left off. */
final class KeyDecoder {
    private KeyDecoder() {}

    static AsymmetricKeyParameter decode(Pem pem) {
        try {
            return PrivateKeyFactory.createKey(asPkcs8(pem));
        } catch (Problem problem) {
            throw problem;
        } catch (IOException | RuntimeException unreadable) {
            // Bouncy Castle answers malformed input with many kinds of unchecked exception.
            throw KeyFault.DAMAGED.problem();
        }
    }

    private static PrivateKeyInfo asPkcs8(Pem pem) throws IOException {
        ASN1Sequence key = ASN1Sequence.getInstance(pem.privateKey());
        ASN1Encodable second = key.getObjectAt(1);
        if (key.getObjectAt(0) instanceof ASN1Sequence) {
            throw whyNotPrivate(second).problem();
        } else if (second instanceof ASN1Sequence) {
            return PrivateKeyInfo.getInstance(key);
        } else if (second instanceof ASN1OctetString) {
            return new PrivateKeyInfo(
                    new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, curve(key, pem)), key);
        }
        return new PrivateKeyInfo(new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption, DERNull.INSTANCE), key);
    }

    private static KeyFault whyNotPrivate(ASN1Encodable second) {
        if (second instanceof ASN1BitString) {
            return KeyFault.PUBLIC;
        }
        return second instanceof ASN1OctetString ? KeyFault.ENCRYPTED : KeyFault.CERTIFICATE;
    }

    private static ASN1Encodable curve(ASN1Sequence key, Pem pem) throws IOException {
        ASN1Encodable own = ECPrivateKey.getInstance(key).getParametersObject();
        return own != null ? own : ASN1Primitive.fromByteArray(pem.curve().orElseThrow(KeyFault.DAMAGED::problem));
    }
}
