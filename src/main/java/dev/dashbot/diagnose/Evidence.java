package dev.dashbot.diagnose;

import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.util.Optional;

/** What the rules look at. Whatever a finding quotes from it has to go through the masker. */
public record Evidence(Request request, Exchange exchange, Masker masker) {
    /** Enough for any error message worth reading. */
    private static final int QUOTE_LENGTH = 300;

    /** The response, if its status is 300 or above. */
    public Optional<Exchange.Response> unsuccessfulResponse() {
        return Optional.ofNullable(exchange.response()).filter(response -> response.status() >= 300);
    }

    /** Outside text as inline code: masked, then shortened. */
    public String quote(String text) {
        return Markdown.code(Texts.shorten(masker.mask(text), QUOTE_LENGTH));
    }
}
