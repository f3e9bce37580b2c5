package dev.dashbot.oauth2;

import dev.dashbot.http.Target;
import java.util.Set;

/**
 * Where browsers find Dashbot.
 *
 * @param origin the one that this user reaches it at
 * @param aliases its other origins
 */
public record Home(String origin, Set<String> aliases) {
    public static final String CALLBACK_PATH = "/oauth2/callback";

    String callbackUrl() {
        return origin + CALLBACK_PATH;
    }

    boolean isCallback(Target target) {
        return target.path().equals(CALLBACK_PATH)
                && (origin.equals(target.origin()) || aliases.contains(target.origin()));
    }
}
