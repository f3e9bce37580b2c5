package dev.dashbot.diagnose.inquiry;

import dev.dashbot.http.Target;
import java.util.regex.Pattern;

/** Tells where it is safe to send a request. */
public final class Hosts {
    private static final Pattern PRIVATE = Pattern.compile(
            "(?i)[^.:]+|.*\\.(?:localhost|local|internal|test)|\\[::1]|0\\.0\\.0\\.0|(?:(?:127|10)\\.\\d+|192\\.168|172\\.(?:1[6-9]|2\\d|3[01]))\\.\\d+\\.\\d+");

    private Hosts() {}

    /** Whether the host is this machine or on a private network, going by its name alone. */
    public static boolean isPrivate(Target target) {
        return PRIVATE.matcher(target.host()).matches();
    }

    /** Whether both have one origin, or the second is the first's own https. */
    public static boolean isSameService(Target from, Target to) {
        boolean isUpgrade = !from.isSecure() && to.isSecure() && from.host().equalsIgnoreCase(to.host());
        return isUpgrade || from.origin().equals(to.origin());
    }
}
