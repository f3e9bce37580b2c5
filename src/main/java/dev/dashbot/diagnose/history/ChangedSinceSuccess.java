package dev.dashbot.diagnose.history;

import dev.dashbot.base.Texts;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Phrases;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Reaction;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.http.Target;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Exchange;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** The request worked before it was edited. The fix takes back the edits that can explain the failure. */
final class ChangedSinceSuccess implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        SendRecord good = inquiry.background().lastWorked().get().orElse(null);
        if (good == null) {
            return;
        }
        Setup setup = inquiry.setup();
        boolean hasMoved =
                !Target.hostAndPort(setup.fill(good.request().url())).equals(Target.hostAndPort(setup.url()));
        List<Change> all = Change.between(good.request(), inquiry);
        List<Change> suspects = all.stream()
                .filter(change -> explains(change.place(), inquiry.reaction(), hasMoved))
                .toList();
        if (suspects.isEmpty()) {
            return;
        }
        // Credentials belong with their host, so another host's version comes back whole or not at all.
        List<Change> undone = hasMoved ? all : narrowed(suspects, inquiry.reaction());
        Setup restored = setup;
        for (Change change : undone) {
            restored = change.undo().apply(restored);
        }
        inquiry.fix(
                "changed_since_success",
                "It last worked on %s, when %s. Restore that."
                        .formatted(
                                Phrases.time(Instant.parse(good.exchange().time())),
                                Texts.some(undone, 6, Change::description)),
                restored);
    }

    private static boolean explains(Place place, Reaction reaction, boolean hasMoved) {
        if (reaction.status() == 0 || reaction.is(502, 503, 504)) {
            return reaction.wasUnsendable()
                    || (place == Place.URL && (hasMoved || reaction.failedWith(Exchange.Code.TLS)));
        }
        return reaction.blames(place)
                || (reaction.is(405, 410) && place == Place.URL)
                || (reaction.is(409, 413, 415) && place == Place.BODY)
                || (reaction.is(500) && place != Place.CREDENTIAL);
    }

    /** Where the status points at one of the edits, the others are the user's work and stay. */
    private static List<Change> narrowed(List<Change> suspects, Reaction reaction) {
        Set<Place> likeliest = reaction.is(401, 403)
                ? Set.of(Place.CREDENTIAL)
                : reaction.is(404) ? Set.of(Place.URL, Place.PATH_PARAMETER) : Set.of();
        List<Change> pointedAt = suspects.stream()
                .filter(change -> likeliest.contains(change.place()))
                .toList();
        return pointedAt.isEmpty() ? suspects : pointedAt;
    }
}
