package dev.dashbot.assistant.task;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.codegen.ClientCode;
import dev.dashbot.doc.Documenter;
import java.util.List;

/** Picks the task for a message. */
public final class Tasks {
    /** For those who have no workspace open, in the order in which people are told of them. */
    public static final List<String> NAMES =
            List.of("explain", "debug", "fix", "test", "cases", "doc", "code", "general");

    /** In the order in which they get to claim a message. */
    private final List<Task> all;

    public Tasks(Documenter documenter, ClientCode clientCode) {
        all = List.of(
                new Fix(),
                new Doc(documenter),
                new Cases(),
                new Tests(),
                new Code(clientCode),
                new Debug(),
                new Explain(),
                new General());
    }

    /** The named task, or with an empty name the one that the text asks for. An unknown name is a {@link Problem}. */
    public Task choose(String name, String text) {
        return all.stream()
                .filter(task ->
                        name.isEmpty() ? task.isAskedFor(text) : task.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "unknown_task",
                        "There is no task \"%s\". Use one of %s, or name none."
                                .formatted(
                                        Texts.shorten(name, 40),
                                        all.stream().map(Task::name).collect(joining(", ")))));
    }
}
