package dev.dashbot.mcp;

import static java.util.Objects.requireNonNull;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Problem;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.List;

/** What one call is about. Not for several threads. */
record Subject(Situation situation, Secrets secrets) {
    /** Unmasked. */
    Request request() {
        return requireNonNull(situation.request());
    }

    boolean isDraft() {
        return Drafts.isId(situation.threadId());
    }

    Masker masker() {
        return secrets.masker();
    }

    Request withEffectiveAuth() {
        return request().withEffectiveAuth(situation.inherited());
    }

    /** Throws a {@link Problem} if there is none. */
    SendRecord lastSend() {
        return situation
                .lastSend()
                .orElseThrow(() ->
                        Problem.conflict("never_sent", "This request has not been sent yet. Call send_request first."));
    }

    Request maskedRequest() {
        Masker masker = masker();
        return masker.mask(request()).toBuilder()
                .folder(masker.mask(request().folder()))
                .description(masker.mask(request().description()))
                .build();
    }

    /** One that the request uses as a credential counts as secret, however short its value. */
    Variables maskedVariables() {
        List<String> credentials = situation.request() == null
                ? List.of()
                : Filler.namesIn(String.join(" ", withEffectiveAuth().auth().secrets()));
        Masker masker = masker();
        Variables masked = situation.variables();
        for (Environment environment : situation.variables().environments()) {
            masked = masked.with(environment.withVariables(environment.variables().stream()
                    .map(variable -> credentials.contains(variable.name())
                            ? variable.withValue(masker.maskSecret(variable.value()))
                            : masker.mask(variable))
                    .toList()));
        }
        return masked;
    }
}
