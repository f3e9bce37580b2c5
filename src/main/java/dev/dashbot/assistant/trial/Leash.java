package dev.dashbot.assistant.trial;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.send.Restriction;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds one trial to the user's consent. It judges what really goes out, after scripts, variables and redirects. */
final class Leash implements Restriction {

    private final Consent consent;
    private final Set<String> origins = new HashSet<>();
    private final Optional<String> host;
    private Trial.@Nullable Withheld refusal;

    /** The origin is that of the request as the situation has it, before any edit. */
    Leash(Consent consent, Situation situation) {
        this.consent = consent;
        Filler filler = new Filler(situation.variables());
        Optional<Request> request = Optional.ofNullable(situation.request());
        // Where a script makes the URL, only the last send tells where it leads.
        Optional<String> scripted = situation
                .lastSend()
                .filter(send -> request.filter(own -> !own.preRequestScript().isBlank() && !send.isOutdatedBy(own))
                        .isPresent())
                .map(send -> send.exchange().sent().url());
        Stream.concat(request.map(own -> filler.fillIfPossible(own.url())).stream(), scripted.stream())
                .flatMap(url -> Target.tryParse(url).stream())
                .forEach(target -> origins.add(target.origin()));
        host = request.flatMap(own -> Row.header(own.headers(), "Host")).map(filler::fillIfPossible);
    }

    Optional<Trial.Withheld> refusal() {
        return Optional.ofNullable(refusal);
    }

    @Override
    public void checkRequest(Outgoing request) {
        Target target = request.target();
        if (!origins.contains(target.origin())) {
            refuse("it would go to %s, which is another origin".formatted(target.origin()), Consent.FULL);
        }
        for (Row header : request.headers()) {
            if (header.isHeader("Host")
                    && !header.value().equals(target.authority())
                    && !host.equals(Optional.of(header.value()))) {
                refuse("its Host header would name another origin", Consent.FULL);
            }
        }
        Methods.unsafeIn(request)
                .ifPresent(method -> refuse(
                        "it would send %s, which can change data".formatted(Texts.shorten(method, 20)),
                        Consent.ANY_METHOD));
    }

    @Override
    public void checkTokenCall() {
        refuse("it would ask the OAuth 2 provider for a token", Consent.FULL);
    }

    private void refuse(String reason, Consent needs) {
        if (consent.compareTo(needs) < 0) {
            refusal = refusal == null ? new Trial.Withheld(reason, needs) : refusal;
            throw Problem.conflict(REFUSED, "The trial was not sent, since " + reason + ".");
        }
    }
}
