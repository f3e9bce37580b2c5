package dev.dashbot.diagnose;

import dev.dashbot.base.Once;
import dev.dashbot.diagnose.inquiry.Background;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Note;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What the rules found, the most telling first.
 *
 * @param edits the fixes of all findings, which can be applied together; none for a healthy request
 * @param credentials those that the edits spell in a new way, which a masker has to learn before it shows them
 */
public record Diagnosis(List<Message.Finding> findings, List<Edit> edits, List<String> credentials) {
    public static final Diagnosis NONE = new Diagnosis(List.of(), List.of(), List.of());

    private static final Note EDITED = new Note(
            "edited_since",
            "The request has been edited since this send. Send it again to see where it stands now.",
            false);

    /** A rule that throws goes to {@code onFault}, and the others still have their say. */
    public static Diagnosis of(Evidence evidence, Consumer<Throwable> onFault) {
        SendRecord send = evidence.history().last();
        Reaction reaction = new Reaction(send.exchange(), new Health(send.exchange()).isAccepted());
        Setup current = new Setup(evidence.request(), evidence.variables(), evidence.inherited());
        Inquiry asSent = inquire(
                evidence,
                reaction,
                new Setup(send.request(), evidence.variables(), evidence.inherited()),
                code -> true,
                onFault);
        if (!send.isOutdatedBy(evidence.request())) {
            return of(asSent.notes(), current, asSent.setup(), evidence.masker());
        }
        // The response says nothing of the edits, so only faults that were sent and are still there get a fix.
        Inquiry asItIs = inquire(evidence, reaction, current, asSent::hasFound, onFault);
        List<Note> notes = new ArrayList<>(List.of(EDITED));
        asItIs.notes().stream().filter(Note::isCause).forEach(notes::add);
        for (Note note : asSent.notes()) {
            if (!note.isCause()) {
                notes.add(note);
            } else if (!asItIs.hasFound(note.code())) {
                notes.add(new Note(note.code(), "Before your edit: " + note.message(), true));
            }
        }
        return of(notes, current, asItIs.setup(), evidence.masker());
    }

    private static Inquiry inquire(
            Evidence evidence,
            Reaction reaction,
            Setup setup,
            Predicate<String> isRelevant,
            Consumer<Throwable> onFault) {
        Background background = new Background(
                Optional.ofNullable(evidence.contract()),
                evidence.otherEnvironments(),
                new Once<>(() -> evidence.history().earlier().get().stream()
                        .filter(send -> new Health(send.exchange()).isAccepted())
                        .findFirst()),
                evidence.masker());
        return Rules.run(
                new Inquiry(setup, reaction, background, isRelevant, mended -> Offers.isAllowed(setup, mended)),
                onFault);
    }

    private static Diagnosis of(List<Note> notes, Setup before, Setup after, Masker masker) {
        List<Message.Finding> findings = notes.stream()
                .sorted(Comparator.comparing(note -> !note.isCause() && !note.equals(EDITED)))
                .map(note -> new Message.Finding(note.code(), note.message()))
                .toList();
        List<String> credentials = before.variables().all().stream()
                .filter(old -> after.variable(old.name())
                        .filter(value -> !value.equals(old.value()))
                        .isPresent())
                .filter(old -> old.secret() || masker.mask(old.value()).strip().equals(Secrets.MASK))
                .flatMap(old -> after.variable(old.name()).stream())
                .toList();
        return new Diagnosis(findings, Edits.between(before, after).orElseThrow(), credentials);
    }
}
