package dev.dashbot.auth.crypto;

import dev.dashbot.base.Hashes;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The hash functions that signatures are built on. */
public enum Hash {
    SHA1("SHA-1"),
    SHA256("SHA-256"),
    SHA384("SHA-384"),
    SHA512("SHA-512");

    private final String standardName;

    Hash(String standardName) {
        this.standardName = standardName;
    }

    public byte[] digest(byte[] content) {
        return Hashes.digest(standardName, content);
    }

    /** The secret may have any length but zero. */
    public byte[] hmac(byte[] secret, byte[] content) {
        try {
            Mac mac = Mac.getInstance("Hmac" + name());
            mac.init(new SecretKeySpec(secret, mac.getAlgorithm()));
            return mac.doFinal(content);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
