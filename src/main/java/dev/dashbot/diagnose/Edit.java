package dev.dashbot.diagnose;

/** One step of a fix, as the action that makes it. Its value is not masked; a structured one is JSON text. */
public record Edit(String action, String field, String value) {}
