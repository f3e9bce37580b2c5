package dev.dashbot.base;

import static java.util.Objects.requireNonNullElse;

/** The release that is running. */
public final class Version {
    private Version() {}

    /** From the jar's manifest; "dev" when run from a class folder. */
    public static String current() {
        return requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "dev");
    }
}
