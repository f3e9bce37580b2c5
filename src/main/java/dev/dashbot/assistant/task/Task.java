package dev.dashbot.assistant.task;

import dev.dashbot.assistant.action.Suggestion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One thing that the assistant can be asked to do. */
public interface Task {
    /** Its name in the API, and that of its file in prompts/. */
    String name();

    /** Whether a message that names no task asks for this one. */
    boolean isAskedFor(String text);

    /** The answer without a model; empty if only a model can answer. It sends nothing and changes nothing. */
    Optional<BuiltIn> builtInAnswer(Briefing briefing);

    /** The actions to offer, in order, where a model has answered too. The review leaves out what repeats an earlier one. */
    default List<Suggestion> merge(List<Suggestion> builtIn, List<Suggestion> fromModel) {
        return Stream.concat(builtIn.stream(), fromModel.stream()).toList();
    }
}
