package dev.dashbot.assistant.task;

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
    public Optional<BuiltIn> builtInAnswer(Briefing briefing) {
        return Optional.empty();
    }
}
