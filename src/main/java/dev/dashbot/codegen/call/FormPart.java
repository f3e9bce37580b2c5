package dev.dashbot.codegen.call;

/** A part that any library's multipart support can carry. Only a file has a file name and a media type. */
public record FormPart(String name, Chunk content, String fileName, String mediaType) {}
