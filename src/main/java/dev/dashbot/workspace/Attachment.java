package dev.dashbot.workspace;

/** A file that a body refers to by id. Its bytes are never changed. */
@SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
public record Attachment(String id, String name, byte[] bytes) {}
