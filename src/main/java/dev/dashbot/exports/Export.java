package dev.dashbot.exports;

import java.util.List;
import dev.dashbot.workspace.Warning;
/** A finished file, with how many requests it holds and what it could not carry. */
public record Export(String fileName, String text, int requests, List<Warning> warnings) {}
