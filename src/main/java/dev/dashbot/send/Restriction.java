package dev.dashbot.send;

import dev.dashbot.http.Outgoing;

/** What a send may do on the network. Each method throws a {@link Problem} to refuse, which cancels that request. */
public interface Restriction {
    /** The code of a refusal. */
    String REFUSED = "confirmation_required";

    Restriction NONE = new Restriction() {};

    /** Asked before every round trip: those of redirects and of scripts too. */
    default void checkRequest(Outgoing request) {}

    /** Asked before an OAuth 2 provider is called for a token. */
    default void checkTokenCall() {}
}
