package dev.dashbot.workspace;

/** Something that went differently from what the user wrote, without stopping the work. */
public record Warning(String message) {}
