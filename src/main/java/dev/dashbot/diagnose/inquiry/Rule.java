package dev.dashbot.diagnose.inquiry;

/** Recognises one kind of trouble. It sees the request with the fixes of the rules before it, so fixes compose. */
public interface Rule {
    void examine(Inquiry inquiry);

    /** A likely cause rather than a shown one. It runs after the others, and only while nothing explains the failure. */
    interface Guess extends Rule {}
}
