package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Hosts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.Optional;

/** The API's challenge names another scheme than the one that was sent. */
final class OtherScheme implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Challenge challenge = Challenge.of(inquiry);
        String sent = scheme(setup);
        if (!Credentials.areRefused(inquiry)
                || sent.isEmpty()
                || challenge.schemes().isEmpty()
                || challenge.offers(sent)) {
            return;
        }
        inquiry.fix(
                "scheme_other",
                "The request uses %s auth, and the API's `WWW-Authenticate` asks for %s."
                        .formatted(inquiry.quote(sent), Texts.some(challenge.schemes(), 3, inquiry::quote)),
                sent.matches("(?i)basic|digest") && !hidesToken(setup)
                        ? forPassword(setup, challenge)
                        : forToken(setup, challenge));
    }

    private static String scheme(Setup setup) {
        Optional<String> header = setup.header(Setup.AUTHORIZATION);
        if (header.isPresent()) {
            return header.get().matches("(?s)[A-Za-z-]{3,12} .+") ? header.get().split(" ", 2)[0] : "";
        } else if (setup.auth() instanceof Auth.Basic) {
            return "Basic";
        } else if (setup.auth() instanceof Auth.Digest) {
            return "Digest";
        }
        return setup.auth() instanceof Auth.Bearer bearer && !bearer.token().isEmpty() ? "Bearer" : "";
    }

    /** Whether a header says Basic before something that is no user name and password. */
    private static boolean hidesToken(Setup setup) {
        return setup.header(Setup.AUTHORIZATION)
                .filter(value ->
                        Credentials.basicPair(Credentials.withoutScheme(value)).isEmpty())
                .isPresent();
    }

    private static Optional<Setup> forPassword(Setup setup, Challenge challenge) {
        Setup bare = setup.withoutHeader(Setup.AUTHORIZATION);
        Optional<String[]> inHeader = Row.header(setup.request().headers(), Setup.AUTHORIZATION)
                .flatMap(value -> Credentials.basicPair(Credentials.withoutScheme(value)))
                .map(pair -> pair.split(":", 2));
        // Basic shows the password to whoever is on the way, which Digest was chosen to prevent.
        boolean isSafe = setup.target()
                .filter(target -> target.isSecure() || Hosts.isPrivate(target))
                .isPresent();
        if (challenge.offers("Digest") && inHeader.isPresent()) {
            return Optional.of(bare.withAuth(Auth.Digest.of(inHeader.get()[0], inHeader.get()[1])));
        } else if (challenge.offers("Digest") && setup.auth() instanceof Auth.Basic basic) {
            return Optional.of(bare.withAuth(Auth.Digest.of(basic.username(), basic.password())));
        } else if (challenge.offers("Basic") && isSafe && setup.auth() instanceof Auth.Digest digest) {
            return Optional.of(bare.withAuth(new Auth.Basic(digest.username(), digest.password())));
        }
        return Credentials.variable(setup, Credentials.TOKEN)
                .filter(token -> challenge.offers("Bearer"))
                .map(token -> bare.withAuth(new Auth.Bearer(token)));
    }

    private static Optional<Setup> forToken(Setup setup, Challenge challenge) {
        Optional<Slot> header = Slots.header(setup, Setup.AUTHORIZATION);
        Slot slot = header.orElse(Slots.auth("token"));
        boolean isPair = Credentials.basicPair(Credentials.withoutScheme(slot.filled(setup)))
                .isPresent();
        return challenge
                .tokenScheme()
                .or(() -> Optional.of("Basic").filter(basic -> isPair && challenge.offers(basic)))
                .flatMap(scheme -> header.isPresent()
                        ? slot.mend(setup, value -> value.replaceFirst("^[A-Za-z-]+ ", scheme + " "))
                        : Optional.of(setup.withAuth(new Auth.ApiKey(
                                Setup.AUTHORIZATION, scheme + " " + slot.text(setup), Auth.Place.HEADER))));
    }
}
