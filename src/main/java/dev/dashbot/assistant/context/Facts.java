package dev.dashbot.assistant.context;

import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.stream.Stream;

/**
 * What code tells a model beside the situation.
 *
 * @param sections further texts by their titles; they are masked on their way into the prompt
 */
public record Facts(List<Message.Finding> findings, List<Section> sections) {
    public record Section(String title, String text) {}

    public Facts with(String title, String text) {
        return new Facts(
                findings,
                Stream.concat(sections.stream(), Stream.of(new Section(title, text)))
                        .toList());
    }
}
