package dev.dashbot.diagnose.inquiry;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Once;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.CredentialNames;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How the API, or the network, reacted to a send, and which parts of the request that can be blamed on. */
public final class Reaction {
    /** An error says what it has to say well within this, and searching stays quick. */
    private static final int SEARCHED_LENGTH = 32_000;

    private static final Pattern OF_CREDENTIALS = Pattern.compile(
            "(?i)unauthori[sz]ed|unauthenticated|not.auth|invalid.auth|authorization|authentication|api.?key|credentials|(?:access|bearer|auth|invalid|missing).token");

    private final Exchange exchange;
    private final boolean isAccepted;
    private final Supplier<JsonNode> json;

    public Reaction(Exchange exchange, boolean isAccepted) {
        this.exchange = exchange;
        this.isAccepted = isAccepted;
        this.json = new Once<>(() ->
                response().flatMap(response -> Json.parse(response.body())).orElse(MissingNode.getInstance()));
    }

    public Exchange exchange() {
        return exchange;
    }

    public boolean isAccepted() {
        return isAccepted;
    }

    public Instant time() {
        return Instant.parse(exchange.time());
    }

    /** 0 without a response. */
    public int status() {
        return response().map(Exchange.Response::status).orElse(0);
    }

    public boolean is(int... statuses) {
        return IntStream.of(statuses).anyMatch(status -> status == status());
    }

    /** Whether the status says success and the body says otherwise. */
    public boolean hidesError() {
        return !isAccepted && status() / 100 == 2 && exchange.error() == null;
    }

    public List<Row> headers() {
        return response().map(Exchange.Response::headers).orElse(List.of());
    }

    /** The response's headers of that name, joined as a list. */
    public Optional<String> header(String name) {
        String values = headers().stream()
                .filter(row -> row.isHeader(name))
                .map(Row::value)
                .collect(joining(", "));
        return Optional.of(values.strip()).filter(text -> !text.isEmpty());
    }

    /** A header of the request as it went out, masked. */
    public Optional<String> sentHeader(String name) {
        return Row.header(exchange.sent().headers(), name);
    }

    /** The start of the body. */
    public String text() {
        return Texts.shorten(response().map(Exchange.Response::body).orElse(""), SEARCHED_LENGTH);
    }

    /** A missing node unless the body is JSON. */
    public JsonNode json() {
        return json.get();
    }

    public boolean says(Pattern words) {
        return words.matcher(text()).find();
    }

    public boolean failedWith(Exchange.Code code) {
        return exchange.error() != null && exchange.error().code() == code;
    }

    /** Why the send failed, masked; empty if it didn't. */
    public String error() {
        return exchange.error() == null ? "" : exchange.error().message();
    }

    public boolean warns(String words) {
        return exchange.warnings().stream()
                .anyMatch(warning -> warning.message().contains(words));
    }

    /** Whether the request went out with anything that looks like a credential. */
    public boolean hadCredentials() {
        return exchange.sent().url().contains(Secrets.MASK)
                || exchange.sent().headers().stream()
                        .anyMatch(header ->
                                header.value().contains(Secrets.MASK) || CredentialNames.isCredential(header.name()));
    }

    public boolean refusesCredentials() {
        return is(401, 403) || ((is(400, 422) || hidesError()) && says(OF_CREDENTIALS));
    }

    public boolean refusesInput() {
        return is(400, 422) || hidesError();
    }

    /** Whether Dashbot itself could not put the request together. */
    public boolean wasUnsendable() {
        return failedWith(Exchange.Code.INVALID_REQUEST)
                || failedWith(Exchange.Code.UNRESOLVED_VARIABLE)
                || failedWith(Exchange.Code.AUTH);
    }

    /** Whether a fault in that place could have caused this. */
    public boolean blames(Place place) {
        return wasUnsendable()
                || switch (place) {
                    case URL -> refusesInput() || is(401, 403, 404) || failedWith(Exchange.Code.DNS);
                    case PATH_PARAMETER -> refusesInput() || is(403, 404);
                    case PARAMETER -> refusesInput() || is(401, 403, 404);
                    case HEADER -> refusesInput() || is(401, 403, 404, 406, 412, 415, 428);
                    case CREDENTIAL -> refusesCredentials() || is(400);
                    case BODY -> refusesInput() || is(401);
                };
    }

    private Optional<Exchange.Response> response() {
        return Optional.ofNullable(exchange.response());
    }
}
