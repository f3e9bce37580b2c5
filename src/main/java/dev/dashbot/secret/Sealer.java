package dev.dashbot.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Hashes;
import dev.dashbot.base.Problem;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Encrypts what is stored, with AES-256-GCM and a random nonce each time. Safe for many threads at once. */
public final class Sealer {
    /** The key is hashed and not stretched, so it has to be random and this long, rather than a password. */
    private static final int MIN_KEY_LENGTH = 16;

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;

    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key;
    private final String fingerprint;

    public Sealer(String secretKey) {
        if (secretKey.length() < MIN_KEY_LENGTH) {
            throw Problem.invalid(
                    "invalid_setting",
                    "DASHBOT_SECRET_KEY has under 16 characters. Use a random one, such as from \"openssl rand -hex 32\".");
        }
        key = new SecretKeySpec(Hashes.digest("SHA-256", ("dashbot seal " + secretKey).getBytes(UTF_8)), "AES");
        fingerprint = Hashes.sha256("dashbot fingerprint " + secretKey);
    }

    /** Tells keys apart without giving them away. */
    public String fingerprint() {
        return fingerprint;
    }

    /** The nonce, then the ciphertext and its tag. */
    public byte[] seal(byte[] plain) {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        byte[] sealed = Arrays.copyOf(nonce, NONCE_BYTES + plain.length + TAG_BYTES);
        try {
            cipher(Cipher.ENCRYPT_MODE, sealed).doFinal(plain, 0, plain.length, sealed, NONCE_BYTES);
            return sealed;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has AES-GCM", e);
        }
    }

    /** Empty if another key sealed it, or if it was changed since. */
    public Optional<byte[]> open(byte[] sealed) {
        if (sealed.length < NONCE_BYTES + TAG_BYTES) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    cipher(Cipher.DECRYPT_MODE, sealed).doFinal(sealed, NONCE_BYTES, sealed.length - NONCE_BYTES));
        } catch (AEADBadTagException otherKey) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has AES-GCM", e);
        }
    }

    /** As Base64. */
    public String seal(String plain) {
        return Base64.getEncoder().encodeToString(seal(plain.getBytes(UTF_8)));
    }

    public Optional<String> open(String sealed) {
        return open(Base64.getMimeDecoder().decode(sealed)).map(plain -> new String(plain, UTF_8));
    }

    private Cipher cipher(int mode, byte[] sealed) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, sealed, 0, NONCE_BYTES));
        return cipher;
    }
}
