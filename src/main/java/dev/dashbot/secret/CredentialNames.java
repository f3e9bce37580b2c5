package dev.dashbot.secret;

import java.util.Locale;
import java.util.regex.Pattern;

/** Knows the names that credentials go under, by their last word: {@code access_token} but not {@code token_type}. */
public final class CredentialNames {
    private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z0-9])(?=[A-Z])");
    private static final Pattern CREDENTIAL = Pattern.compile(
            "(?:password|passwd|passphrase|passcode|secret|token|authorization|credentials?|signature|jwt|assertion"
                    + "|(?:api|access|secret|private|auth|app|client|consumer|subscription|functions|license|master|admin|signing|account|session) ?key"
                    + "|session ?id|sessid|password confirmation|code verifier"
                    + "|\\b(?:auth|authentication|pwd|pass|pin|otp|sig|sid|session|bearer|x key))(?: ?\\d+| value)?$");
    private static final Pattern CURSOR =
            Pattern.compile("(?:page|next|continuation|pagination|sync|cursor|per) ?token$");

    private CredentialNames() {}

    public static boolean isCredential(String name) {
        String words = String.join(" ", WORD_BREAK.split(name))
                .toLowerCase(Locale.ROOT)
                .strip();
        return CREDENTIAL.matcher(words).find() && !CURSOR.matcher(words).find();
    }

    /** Also true for a bare {@code key}, which is as often a map's key, if its value looks generated. */
    static boolean isCredential(String name, String value) {
        return isCredential(name) || (name.equalsIgnoreCase("key") && value.length() >= 16 && looksGenerated(value));
    }

    static boolean looksGenerated(String value) {
        return value.chars().noneMatch(Character::isWhitespace)
                && (value.length() >= 20 || value.chars().anyMatch(Character::isDigit));
    }
}
