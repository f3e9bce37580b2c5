package dev.dashbot.diagnose.inquiry;

/** The part that a text plays in a request, which decides the failures that it can cause. */
public enum Place {
    URL,
    PATH_PARAMETER,
    PARAMETER,
    HEADER,
    CREDENTIAL,
    BODY
}
