package dev.dashbot.codegen.call;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.Rehearsal;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Describes one request. It swaps credentials and files for markers, lets the sender's own code build the message, and
 * reads the markers back out of that.
 */
public final class Describer {
    private static final String BOUNDARY = "dashbot-boundary-5f2c9e71b4a8";
    private static final Pattern GENERATED = Pattern.compile("\\{\\{\\s*\\$\\w++\\s*}}");

    private final Markers markers = new Markers();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Credentials credentials;
    private final Bodies bodies;

    public Describer(
            Variables variables, Masker masker, boolean isInline, Function<String, Optional<String>> attachmentNames) {
        credentials = new Credentials(variables, masker, isInline, markers);
        bodies = new Bodies(credentials, markers, attachmentNames);
    }

    /** Faults of the request are {@link Problem}s. */
    public Program describe(Request request) {
        Address address = Address.of(request.url(), credentials, markers);
        Request hidden = hide(request, address);
        Auth auth = request.auth() instanceof Auth.None
                ? address.login()
                : request.auth().mapTexts(credentials.filler()::fill);
        Authorizer.Result signed = new Authorizer(credentials, markers, notes).apply(auth, rehearse(hidden));
        boolean hasOwnType = Row.header(hidden.headers(), Call.CONTENT_TYPE)
                .filter(type -> !type.strip().equalsIgnoreCase("multipart/form-data"))
                .isPresent();
        List<FormPart> parts = hasOwnType ? List.of() : bodies.plainParts(hidden.body());
        Call call = call(address, signed.request(), parts, signed.digest(), request.settings());
        Optional<Call> tokenCall = signed.tokenRequest().map(token -> tokenCall(token, request.settings()));
        noteWhatIsLeft(request);
        return new Program(call, tokenCall, List.copyOf(notes));
    }

    private Request hide(Request request, Address address) {
        String method = credentials.fixed(
                "the method", credentials.filler().fill(request.method()).strip());
        List<Row> headers = credentials.filler().fillRows(request.headers()).stream()
                .filter(header -> !header.isHeader("Content-Length") && !header.isHeader("Transfer-Encoding"))
                .map(header -> Row.of(
                        credentials.fixed("the name of a header", header.name()),
                        credentials.hide(header.name(), header.value(), Syntax.of("", header.value()))))
                .toList();
        return request.toBuilder()
                .method(method)
                .url(address.forSender())
                .pathParams(bodies.encodedRows(request.pathParams()))
                .params(bodies.encodedRows(request.params()))
                .headers(headers)
                .body(bodies.hide(request.body(), method, HttpSyntax.mediaType(headers)))
                .build();
    }

    /** A boundary that the sender made up gives way to a fixed one, so that a request always gives the same code. */
    private static Outgoing rehearse(Request hidden) {
        Outgoing made = Rehearsal.of(hidden, Bodies::attachment);
        String type = made.header(Call.CONTENT_TYPE).orElse("");
        String body = new String(requireNonNullElse(made.body(), new byte[0]), UTF_8);
        boolean isMadeUp =
                !Row.header(hidden.headers(), Call.CONTENT_TYPE).orElse("").equals(type);
        return HttpSyntax.parameter(type, "boundary")
                .filter(boundary -> isMadeUp && !body.contains(BOUNDARY))
                .map(boundary -> new Outgoing(
                                made.method(),
                                made.target(),
                                made.headers(),
                                body.replace(boundary, BOUNDARY).getBytes(UTF_8))
                        .withHeader(Call.CONTENT_TYPE, type.replace(boundary, BOUNDARY)))
                .orElse(made);
    }

    /** It follows no redirect, which could take the client's secret elsewhere. */
    private Call tokenCall(Request token, SendSettings settings) {
        Address address = Address.of(token.url(), credentials, markers);
        Outgoing outgoing = rehearse(token.toBuilder().url(address.forSender()).build());
        Outgoing signed = new Authorizer(credentials, markers, notes)
                .apply(address.login(), outgoing)
                .request();
        return call(
                address,
                signed,
                List.of(),
                Optional.empty(),
                new SendSettings(settings.timeoutMs(), false, settings.verifyTls()));
    }

    private Call call(
            Address address,
            Outgoing outgoing,
            List<FormPart> parts,
            Optional<Call.Login> digest,
            SendSettings settings) {
        List<Call.Header> headers = new ArrayList<>();
        for (Row header : outgoing.headers()) {
            HttpSyntax.checkHeader(header.name(), header.value());
            headers.add(new Call.Header(
                    header.name(), markers.read(header.value().replaceAll("^[ \t]++|(?<![ \t])[ \t]++$", ""))));
        }
        byte[] body = outgoing.body();
        return new Call(
                outgoing.method(),
                markers.read(address.restore(outgoing.target())),
                headers,
                body == null ? List.of() : markers.chunks(new String(body, UTF_8)),
                parts,
                digest,
                settings);
    }

    private void noteWhatIsLeft(Request request) {
        if (!bodies.paths().isEmpty()) {
            notes.add("It reads " + String.join(", ", bodies.paths()) + " from the working directory.");
        }
        if (!credentials.unknown().isEmpty()) {
            List<String> references = credentials.unknown().stream()
                    .filter(name -> !markers.areIn(name))
                    .map(name -> "{{" + name + "}}")
                    .toList();
            notes.add("Variables with no value are sent as typed: " + Texts.some(references) + ".");
        }
        if (GENERATED
                .matcher(Json.write(
                        request.toBuilder().scripts("", "").description("").build()))
                .find()) {
            notes.add("Generated values such as {{$uuid}} were filled in once, and are the same on each run.");
        }
        if (!request.preRequestScript().isBlank()) {
            notes.add("The pre-request script is not carried over, so what it would change is missing.");
        }
        if (!request.postResponseScript().isBlank()) {
            notes.add("The post-response script and its tests are not carried over.");
        }
    }
}
