package dev.dashbot.secret;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Knows the names that credentials go under, by their last word: {@code access_token} but not {@code token_type}. */
public final class CredentialNames {
    /** How sure a name is that its value is a credential. */
    enum Strength {
        NONE,
        /** As often ordinary, like {@code session} or {@code key}: the value has to look generated. */
        WEAK,
        STRONG
    }

    /** Every name below holds one of these, which spares most names the closer look. */
    static final List<String> HINTS = List.of(
            "pass|pw|secret|token|auth|cred|sig|jwt|assert|key|sess|pin|otp|sid|bearer|code|appid|cookie".split("\\|"));

    private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z0-9])(?=[A-Z])");
    private static final String SUFFIX = "(?: ?\\d+| value| string| hash| new| old| confirm(?:ation)?)?$";
    private static final Pattern STRONG = Pattern.compile(
            "(?:password|passwd|passphrase|passcode|secret|token|authorization|jwt|assertion|session ?id|sessid|code verifier|oauth signature"
                    + "|(?:api|access|secret|private|auth|app|application|client|consumer|subscription|functions|license|master|admin|signing|encryption|session) ?key"
                    + "|\\b(?:pwd?|pass|pin|otp|bearer|x key|x auth))" + SUFFIX);
    private static final Pattern WEAK = Pattern.compile(
            "(?:(?:credential|password|secret|token|key|cookie)s?|signature|\\b(?:auth|authentication|sig|sid|session|appid)|^(?:auth|authorization|device|access) code)"
                    + SUFFIX);
    private static final Pattern QUALIFIED = Pattern.compile(
            "\\b(?:password|secret|token|authorization|api ?key) (?!.*\\b(?:id|type|name|url|uri|endpoint|methods?|expires|expiry|at|in|count|length|address|symbol|format|policy|arn|version)$)");
    private static final Pattern ORDINARY = Pattern.compile(
            "^(?:has|is|max|min|num|use|needs|requires?|total) |(?:page|next|continuation|pagination|sync|skip|delta|cursor|per) ?token$"
                    + "|(?:idempotency|public|partition|sort|primary|foreign|row|cache|object|issue|project|routing|websocket|start|evaluated) ?keys?$");

    /** Digits among other characters, or a long run of letters; not a constant, a ticket, a date, a number or a path. */
    private static final Pattern GENERATED = Pattern.compile(
            "(?![A-Z]+_[A-Z_\\d]+$|[A-Z]{2,10}-\\d{1,6}$|[\\d:.+TZ-]+$|.*://|.*\\.[a-z]{2,4}$)(?:(?=.*\\d)\\S{8,}|\\S*[A-Za-z]{20}\\S*)");

    /** What an API says about a credential, in the credential's place. */
    private static final Pattern COMPLAINT = Pattern.compile(
            "(?i)(?:^|\\s)(?:required|invalid|expired|missing|must|should|cannot|can't|blank|incorrect|revoked|malformed|mismatch|denied|unauthorized|empty|unknown|taken|wrong"
                    + "|too (?:short|long|weak|common)|not (?:found|valid|provided|allowed|match|set))(?:$|[\\s.,!])");

    private CredentialNames() {}

    /** Whether the name alone says that its value is a credential. */
    public static boolean isCredential(String name) {
        return strength(name) == Strength.STRONG;
    }

    /** False if no credential's name can be in the text. */
    static boolean hasHint(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (String hint : HINTS) {
            if (lower.contains(hint)) {
                return true;
            }
        }
        return false;
    }

    static Strength strength(String name) {
        if (!hasHint(name)) {
            return Strength.NONE;
        }
        String words = String.join(" ", WORD_BREAK.split(name))
                .toLowerCase(Locale.ROOT)
                .strip();
        if (ORDINARY.matcher(words).find()) {
            return Strength.NONE;
        }
        if (STRONG.matcher(words).find()) {
            return Strength.STRONG;
        }
        return WEAK.matcher(words).find() || QUALIFIED.matcher(words).find() ? Strength.WEAK : Strength.NONE;
    }

    static boolean looksGenerated(String value) {
        return GENERATED
                .matcher(value.substring(0, Math.min(value.length(), 200)))
                .matches();
    }

    static boolean isComplaint(String value) {
        return value.length() < 300
                && COMPLAINT.matcher(value).find()
                && Arrays.stream(value.split(" ")).noneMatch(CredentialNames::looksGenerated);
    }
}
