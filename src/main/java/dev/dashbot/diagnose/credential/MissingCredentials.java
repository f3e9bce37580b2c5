package dev.dashbot.diagnose.credential;

import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import java.util.Optional;

/** No credentials were sent, though the folder or a variable has some. */
final class MissingCredentials implements Rule.Guess {
    private static final String CODE = "credentials_missing";
    private static final String LEAD = "The API wants credentials, and none were sent. ";

    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        boolean hasEmptyHeader = setup.header(Setup.AUTHORIZATION)
                .filter(value -> Credentials.withoutScheme(value).isEmpty())
                .isPresent();
        if (!Credentials.areRefused(inquiry)
                || Credentials.exist(setup)
                || (inquiry.reaction().hadCredentials() && !hasEmptyHeader)
                || wasLedAway(inquiry)) {
            return;
        }
        Setup bare = setup.withoutHeader(Setup.AUTHORIZATION);
        if (!setup.inherited().secrets().isEmpty() && !(setup.request().auth() instanceof Auth.Inherit)) {
            inquiry.fix(
                    CODE,
                    LEAD + "The request's folder has auth, which it doesn't use. Let it inherit.",
                    bare.withAuth(Auth.inherit()));
            return;
        }
        fromVariables(inquiry)
                .ifPresent(auth -> inquiry.fix(
                        CODE,
                        LEAD + "The environment has "
                                + Texts.list(Filler.namesIn(Json.write(auth)).stream()
                                        .map(inquiry::quoteVariable)
                                        .toList())
                                + ", which may be meant for this.",
                        bare.withAuth(auth)));
    }

    /** Then the challenge is another origin's. */
    private static boolean wasLedAway(Inquiry inquiry) {
        Optional<String> origin = inquiry.setup().target().map(Target::origin);
        return inquiry.reaction().exchange().redirects().stream()
                .anyMatch(redirect ->
                        !Target.tryParse(redirect.url()).map(Target::origin).equals(origin));
    }

    private static Optional<Auth> fromVariables(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Challenge challenge = Challenge.of(inquiry);
        Optional<String> token = Credentials.variable(setup, Credentials.TOKEN);
        Optional<String> key = Credentials.variable(setup, Credentials.KEY);
        Optional<Auth> login = Credentials.variable(setup, "user(?:name)?|login")
                .flatMap(user -> Credentials.variable(setup, "password|pass|pwd")
                        .map(password -> challenge.offers("Digest")
                                ? Auth.Digest.of(user, password)
                                : new Auth.Basic(user, password)));
        Optional<KeyPlace> place = KeyPlace.wanted(inquiry).stream().findFirst();
        if (place.isPresent()) {
            return place.get().isBearer()
                    ? token.or(() -> key).map(Auth.Bearer::new)
                    : key.or(() -> token)
                            .map(value -> new Auth.ApiKey(
                                    place.get().name(), value, place.get().in()));
        } else if (challenge.offers("Basic") || challenge.offers("Digest")) {
            return login;
        } else if (challenge.tokenScheme().isPresent()) {
            return token.or(() -> key)
                    .map(value -> new Auth.ApiKey(
                            Setup.AUTHORIZATION, challenge.tokenScheme().get() + " " + value, Auth.Place.HEADER));
        }
        return token.<Auth>map(Auth.Bearer::new)
                .or(() -> key.map(value -> new Auth.ApiKey("X-API-Key", value, Auth.Place.HEADER)));
    }
}
