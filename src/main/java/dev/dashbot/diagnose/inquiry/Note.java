package dev.dashbot.diagnose.inquiry;

/**
 * What a rule found.
 *
 * @param message Markdown, masked
 * @param isCause whether it explains the failure, rather than adding to the picture
 */
public record Note(String code, String message, boolean isCause) {}
