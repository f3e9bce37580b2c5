package dev.dashbot.script;

import org.jspecify.annotations.Nullable;

/**
 * Where a script sends a run next.
 *
 * @param request a name or an id; null ends the iteration
 */
public record Jump(@Nullable String request) {}
