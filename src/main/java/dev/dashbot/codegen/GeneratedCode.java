package dev.dashbot.codegen;

import java.util.List;

/**
 * A whole program that sends a request, and prints the status and the body.
 *
 * @param environment the names of the environment variables that it needs
 * @param notes plain text on what it needs besides, and where it differs from Dashbot's own send
 */
public record GeneratedCode(Language language, String code, List<String> environment, List<String> notes) {}
