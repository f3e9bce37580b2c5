package dev.dashbot.llm;

import java.util.List;

/**
 * One call's input.
 *
 * @param turns the conversation, which starts and ends with the user
 * @param schema a JSON Schema for the reply, closed and fully required so that every provider accepts it
 */
public record Prompt(String system, List<Turn> turns, String schema) {
    public enum Role {
        USER,
        ASSISTANT
    }

    public record Turn(Role role, String text) {}
}
