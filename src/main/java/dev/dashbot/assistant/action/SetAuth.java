package dev.dashbot.assistant.action;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.auth.Signer;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Auth;
import java.util.List;

/** {@code set_auth}. */
final class SetAuth implements Handler {
    @Override
    public Draft apply(Proposal proposal, Draft draft) {
        JsonNode value = proposal.object()
                .filter(object -> object.has("type"))
                .orElseThrow(
                        () -> Problem.invalid("invalid_action", "Its value is not an auth object with a \"type\"."));
        Auth auth = Json.read(value, Auth.class);
        if (!(auth instanceof Auth.OAuth2)
                && !auth.secrets().isEmpty()
                && auth.secrets().stream().allMatch(String::isBlank)) {
            throw Problem.invalid("invalid_action", "It has no credential.");
        }
        if (auth instanceof Auth.Bearer || auth instanceof Auth.ApiKey) {
            // Signing a stand-in finds what would fail on sending, such as a line break in a token.
            Outgoing signed =
                    Signer.of(auth).sign(new Outgoing("GET", Target.parse("http://localhost"), List.of(), null));
            signed.headers().forEach(header -> HttpSyntax.checkHeader(header.name(), header.value()));
        }
        return draft.with(draft.request().toBuilder().auth(auth));
    }
}
