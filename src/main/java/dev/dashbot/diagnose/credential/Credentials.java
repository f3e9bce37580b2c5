package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the credentials of a request, and the variables that could be some. */
final class Credentials {
    /** The schemes that people type before a token, as a pattern. */
    static final String SCHEMES = "(?i:Bearer|Basic|Token|ApiKey|Api-Key|JWT|Bot)";

    static final String TOKEN = "(?:access|auth|bearer|api|jwt)?token|jwt|bearer";
    static final String KEY = "x?apikey|key";

    private Credentials() {}

    /** Whether the API refused the credentials that it got. After a redirect to another origin it got none. */
    static boolean areRefused(Inquiry inquiry) {
        return inquiry.reaction().refusesCredentials() && !wereDropped(inquiry);
    }

    static boolean wereDropped(Inquiry inquiry) {
        return inquiry.reaction().warns("Credentials were not sent on");
    }

    /** Those whose form may be at fault. */
    static List<Slot> suspects(Inquiry inquiry) {
        return wereDropped(inquiry)
                ? List.of()
                : inquiry.suspects(Place.CREDENTIAL).stream()
                        .filter(slot -> !slot.isAuth("key"))
                        .toList();
    }

    /** The Authorization header's row, if its form may be at fault. */
    static Optional<Slot> authorization(Inquiry inquiry) {
        if (wereDropped(inquiry) || !inquiry.reaction().blames(Place.CREDENTIAL)) {
            return Optional.empty();
        }
        Setup setup = inquiry.setup();
        boolean isKey = setup.auth() instanceof Auth.ApiKey key && key.usesAuthorization();
        return Slots.header(setup, Setup.AUTHORIZATION)
                .or(() -> Optional.of(Slots.auth("value")).filter(slot -> isKey));
    }

    /** Whether the request, as mended so far, has any. */
    static boolean exist(Setup setup) {
        return setup.auth() instanceof Auth.OAuth2
                || setup.target().filter(target -> !target.userInfo().isEmpty()).isPresent()
                || Slots.of(setup).stream()
                        .anyMatch(slot -> slot.place() == Place.CREDENTIAL
                                && !withoutScheme(slot.text(setup)).isBlank());
    }

    static String withoutScheme(String value) {
        return value.strip().replaceFirst("^" + SCHEMES + "(?:\\s+|$)", "");
    }

    /**
     * A reference to the variable whose name is one of {@code names}. A name with a prefix, such as "github_token", fits
     * only where the host or the folder has that word: another service's credential must not go here.
     */
    static Optional<String> variable(Setup setup, String names) {
        String here = NearMiss.plain(
                setup.target().map(Target::host).orElse("") + setup.request().folder());
        Pattern fitting = Pattern.compile("(.*?)(?:" + names + ")");
        return setup.variableNames().stream()
                .filter(name -> {
                    Matcher parts = fitting.matcher(NearMiss.plain(name));
                    return parts.matches()
                            && (parts.group(1).isEmpty()
                                    || (parts.group(1).length() > 2 && here.contains(parts.group(1))));
                })
                .max(Comparator.comparingInt(String::length))
                .map(Setup::reference);
    }

    /** The text that Base64 stands for, if it is a user name and a password. */
    static Optional<String> basicPair(String encoded) {
        try {
            return Texts.utf8(Base64.getDecoder().decode(encoded))
                    .filter(pair -> pair.matches("[^:\\p{Cntrl}]+:\\P{Cntrl}*\\R?"));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
