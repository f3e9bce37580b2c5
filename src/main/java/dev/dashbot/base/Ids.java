package dev.dashbot.base;

import java.util.UUID;

/** Makes the ids of stored things. */
public final class Ids {
    private Ids() {}

    public static String next() {
        return UUID.randomUUID().toString();
    }
}
