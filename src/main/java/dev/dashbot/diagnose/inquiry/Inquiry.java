package dev.dashbot.diagnose.inquiry;

import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One run of the rules over a request. Not for several threads. */
public final class Inquiry {

    private final List<Note> notes = new ArrayList<>();
    private final Reaction reaction;
    private final Background background;
    private final Predicate<String> isRelevant;
    private final Predicate<Setup> canOffer;
    private Setup setup;

    /** {@code isRelevant} picks the causes to take up, by their code, and {@code canOffer} the fixes. */
    public Inquiry(
            Setup setup,
            Reaction reaction,
            Background background,
            Predicate<String> isRelevant,
            Predicate<Setup> canOffer) {
        this.setup = setup;
        this.reaction = reaction;
        this.background = background;
        this.isRelevant = isRelevant;
        this.canOffer = canOffer;
    }

    /** With every fix so far. */
    public Setup setup() {
        return setup;
    }

    public Request request() {
        return setup.request();
    }

    public Reaction reaction() {
        return reaction;
    }

    public Background background() {
        return background;
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** The texts of the request whose fault would explain this failure. */
    public List<Slot> suspects() {
        return Slots.of(setup).stream()
                .filter(slot -> reaction.blames(slot.place()))
                .toList();
    }

    public List<Slot> suspects(Place place) {
        return suspects().stream().filter(slot -> slot.place() == place).toList();
    }

    public boolean isExplained() {
        return notes.stream().anyMatch(Note::isCause);
    }

    public boolean hasFound(String code) {
        return notes.stream().anyMatch(note -> note.code().equals(code));
    }

    /** Notes a cause that only the user can mend. */
    public void explain(String code, String message) {
        fix(code, message, Optional.empty());
    }

    /** Notes a cause and its fix. The message has to hold whether or not the fix can be offered. */
    public void fix(String code, String message, Setup mended) {
        fix(code, message, Optional.of(mended));
    }

    public void fix(String code, String message, Optional<Setup> mended) {
        if (isRelevant.test(code)) {
            add(new Note(code, message, true));
            setup = mended.filter(canOffer).orElse(setup);
        }
    }

    /** Notes something that is worth knowing, and explains nothing by itself. */
    public void remark(String code, String message) {
        add(new Note(code, message, false));
    }

    /** Outside text as inline code: masked, then shortened. */
    public String quote(String text) {
        return background.masker().quote(text);
    }

    /** Outside text that ends a sentence, with a full stop unless it has its own. */
    public String quoteLast(String text) {
        return quote(text) + (text.strip().matches("(?s).*[.?!]") ? "" : ".");
    }

    /** A variable's reference as inline code. */
    public String quoteVariable(String name) {
        return quote(Setup.reference(name));
    }

    /** A slot as a sentence names it, such as "the header `Accept`". */
    public String name(Slot slot) {
        return slot.name().isEmpty() ? slot.kind() : slot.kind() + " " + quote(slot.name());
    }

    private void add(Note note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }
}
