package dev.dashbot.diagnose;

import dev.dashbot.diagnose.inquiry.Hosts;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.workspace.Auth;
import java.util.Locale;

/** What no fix may do, whichever rule makes it. */
final class Offers {
    private Offers() {}

    static boolean isAllowed(Setup before, Setup after) {
        return !downgrades(before, after)
                && !copiesFolderSecret(before, after)
                && Edits.between(before, after).isPresent();
    }

    private static boolean downgrades(Setup before, Setup after) {
        return before.url().strip().toLowerCase(Locale.ROOT).startsWith("https:")
                && after.target()
                        .filter(target -> !target.isSecure() && !Hosts.isPrivate(target))
                        .isPresent();
    }

    /** A folder's auth is mended in the folder, unless only references would be copied. */
    private static boolean copiesFolderSecret(Setup before, Setup after) {
        return before.request().auth() instanceof Auth.Inherit
                && !(after.request().auth() instanceof Auth.Inherit)
                && before.inherited().secrets().stream()
                        .anyMatch(secret -> !secret.isEmpty() && !secret.contains("{{"));
    }
}
