package dev.dashbot.exports;

import dev.dashbot.workspace.Warning;
import java.util.List;

/** A finished file, with how many requests it holds and what it could not carry. */
public record Export(String fileName, String text, int requests, List<Warning> warnings) {}
