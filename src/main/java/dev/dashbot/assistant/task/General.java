package dev.dashbot.assistant.task;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Message;
import java.util.List;
import java.util.Optional;

/** Free conversation, which only a model can hold. */
final class General implements Task {
    @Override
    public String name() {
        return "general";
    }

    @Override
    public boolean isAskedFor(String text) {
        return true;
    }

    @Override
    public Optional<String> builtInAnswer(Situation situation, List<Message.Finding> findings, Masker masker) {
        return Optional.empty();
    }
}
