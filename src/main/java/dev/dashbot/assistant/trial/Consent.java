package dev.dashbot.assistant.trial;

/** What the user has allowed a trial to send. */
public enum Consent {
    /** GET, HEAD and OPTIONS, to the request's own origin. */
    NONE,
    /** Any method, to the request's own origin. */
    ANY_METHOD,
    /** Whatever an ordinary send would do. */
    FULL
}
