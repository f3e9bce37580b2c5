package dev.dashbot.codegen;

/**
 * A language with one HTTP library.
 *
 * @param fileName what to save the code as
 * @param highlight the language's name in a Markdown fence
 */
public record Language(String id, String name, String fileName, String highlight) {}
