package dev.dashbot.assistant.action;

/** An action that is there to be read, copied or run, and edits nothing. */
final class NoEdit implements Handler {
    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        return draft;
    }

    @Override
    public boolean isEdit() {
        return false;
    }
}
