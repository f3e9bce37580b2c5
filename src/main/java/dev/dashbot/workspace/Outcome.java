package dev.dashbot.workspace;

import java.util.List;

/** A change that was made, and the requests that it edited, created or deleted. */
public record Outcome(String changeId, List<String> requestIds) {}
