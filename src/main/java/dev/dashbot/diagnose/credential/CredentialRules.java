package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about credentials, in order. */
public final class CredentialRules {
    public static final List<Rule> ALL = List.of(
            new DroppedOnRedirect(),
            new HeaderOverridesAuth(),
            new SwitchedOffCredential(),
            new PlaceholderCredential(),
            new TokenInContext(),
            new StrayCharacters(),
            new PairAsUserName(),
            new DoubledScheme(),
            new MisspeltScheme(),
            new UnencodedBasic(),
            new MissingScheme(),
            new SchemeOnKey(),
            new ExpiredJwt(),
            new EarlyJwt(),
            new TruncatedToken(),
            new MissingScope(),
            new MisplacedKey(),
            new OtherScheme(),
            new MissingCredentials(),
            new KeyInWrongPart(),
            new UnfittingScheme(),
            new RejectedToken());

    private CredentialRules() {}
}
