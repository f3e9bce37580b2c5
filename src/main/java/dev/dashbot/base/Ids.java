package dev.dashbot.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;

/** Makes the ids of stored things. */
public final class Ids {
    private Ids() {}

    public static String next() {
        return UUID.randomUUID().toString();
    }

    /** The same id each time for the same name. */
    public static String of(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
    }

    /** 256 random bits, in hexadecimal. */
    public static String secret() {
        byte[] random = new byte[32];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
