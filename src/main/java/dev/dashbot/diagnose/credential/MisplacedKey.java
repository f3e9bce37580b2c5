package dev.dashbot.diagnose.credential;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The request has a key, and the API looks for it elsewhere. */
final class MisplacedKey implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (!Credentials.areRefused(inquiry)) {
            return;
        }
        List<KeyPlace> wanted = KeyPlace.wanted(inquiry);
        Key.of(inquiry.setup())
                .filter(key ->
                        !wanted.isEmpty() && wanted.stream().noneMatch(place -> key.isAt(place.name(), place.in())))
                .ifPresent(key -> {
                    KeyPlace place = wanted.get(0);
                    inquiry.fix(
                            "key_misplaced",
                            "The credential is in %s. %s asks for it %s."
                                    .formatted(
                                            Key.place(inquiry, key.name(), key.in()),
                                            place.source(),
                                            place.isBearer()
                                                    ? "as a bearer token"
                                                    : "in " + Key.place(inquiry, place.name(), place.in())),
                            key.movedTo(place.name(), place.in()));
                });
    }
}
