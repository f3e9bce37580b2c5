package dev.dashbot.assistant.trial;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.Health;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Exchange;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One round of a fix.
 *
 * @param edits those that the round added
 * @param isKept whether later rounds build on it
 */
public record Attempt(List<Suggestion> edits, SendRecord send, boolean isKept) {
    /** Room for an API's complaint, three times over in a small model's window. */
    private static final int MAX_BODY_LENGTH = 600;

    private static final int MAX_VALUE_LENGTH = 200;

    /** What differs between two answers to the same mistake: ids, times and counts. */
    private static final Pattern NOISE = Pattern.compile("[\\w-]*\\d[\\w-]*");

    /** Keeps the edits if the request got further than {@code before}, or as far with another complaint. */
    public static Attempt judge(List<Suggestion> edits, SendRecord before, SendRecord after) {
        int gain = new Health(after.exchange()).stage() - new Health(before.exchange()).stage();

        return new Attempt(
                edits,
                after,
                gain > 0
                        || passesGate(edits, before, after)
                        || (gain == 0 && !complaint(before, edits).equals(complaint(after, edits))));
    }

    /** Some APIs want a header, such as a version or a tenant, before they look at credentials. */
    private static boolean passesGate(List<Suggestion> edits, SendRecord before, SendRecord after) {
        return status(before) == 400
                && (status(after) == 401 || status(after) == 403)
                && edits.stream()
                        .map(Suggestion::proposal)
                        .allMatch(edit ->
                                edit.action().equals("add_header") && !CredentialNames.isCredential(edit.field()));
    }

    private static int status(SendRecord send) {
        Exchange.Response response = send.exchange().response();
        return response == null ? 0 : response.status();
    }

    private String describe(Masker masker) {
        return edits.stream()
                .map(edit -> edit.shown(masker).describe(MAX_VALUE_LENGTH))
                .collect(joining("; "));
    }

    /** What was tried and what the API said, for a model. */
    public String forModel(Masker masker, boolean showsBody) {
        Exchange exchange = (showsBody ? send : send.withoutBody()).exchange();
        String said = exchange.response() != null
                ? exchange.response().body()
                : requireNonNull(exchange.error()).message();
        return "Tried: %s\nResult: %s %s\n%s"
                .formatted(
                        describe(masker),
                        new Health(exchange).label(),
                        masker.excerpt(said, 0, Math.min(said.length(), MAX_BODY_LENGTH)),
                        isKept
                                ? "These edits changed the answer, and are in the request above."
                                : "These edits did not help, and were taken back.");
    }

    /** The answer without what varies by itself, or only repeats a value that was sent. */
    private static String complaint(SendRecord send, List<Suggestion> edits) {
        Exchange exchange = send.exchange();
        String text = exchange.response() != null
                ? exchange.response().body()
                : requireNonNull(exchange.error()).message();
        for (Suggestion edit : edits) {
            text = text.replace(edit.proposal().text(), "");
        }
        return new Health(exchange).label()
                + NOISE.matcher(Texts.shorten(text, 10_000)).replaceAll("");
    }
}
