package dev.dashbot.send;

import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Version;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a stored request into what goes on the wire, short of auth. Faults of the request are {@link Problem}s. */
final class Preparer {
    private static final Pattern PATH_PARAMETER = Pattern.compile("(?<!\\{)\\{([^{}/\"]+)}(?!})");

    private final Filler filler;
    private final BodyEncoder bodies;
    private final Trace trace;

    Preparer(Filler filler, Function<String, Optional<Attachment>> attachments, Trace trace) {
        this.filler = filler;
        this.bodies = new BodyEncoder(filler, attachments);
        this.trace = trace;
    }

    Outgoing prepare(Request request) {
        return asWritten(request)
                .withDefaultHeader("User-Agent", "Dashbot/" + Version.current())
                .withDefaultHeader("Accept", "*/*")
                .withDefaultHeader("Accept-Encoding", "gzip, deflate, br");
    }

    /** Without the headers that Dashbot adds as a client. */
    Outgoing asWritten(Request request) {
        Target target = target(request);
        String method = filler.fill(request.method()).strip();
        HttpSyntax.checkMethod(method);
        Outgoing bare = new Outgoing(method, target, filler.fillRows(request.headers()), null);
        return bodies.addBody(bare, request.body())
                .withoutHeaders(header ->
                        header.isHeader("Content-Type") && header.value().isBlank());
    }

    /** The request's auth with variables filled in; where it has none, the credentials in its URL. */
    Auth auth(Request request, Target target) {
        return request.auth() instanceof Auth.None
                ? target.userAuth()
                : request.auth().mapTexts(filler::fill);
    }

    private Target target(Request request) {
        String url = filler.fill(request.url());
        String host = Target.hostAndPort(url);
        for (String name : host.contains("{{") ? filler.unknown() : List.<String>of()) {
            if (host.contains(name)) {
                throw Problem.invalid(
                        "unresolved_variable",
                        "The URL's host needs {{%s}}, which has no value. Set it in the global or the active environment."
                                .formatted(name));
            }
        }
        Target target = Target.parse(url);
        String path = fillPath(target.path(), filler.fillRows(request.pathParams()));
        return target.withPathAndQuery(
                        path + target.pathAndQuery().substring(target.path().length()))
                .withParameters(filler.fillRows(request.params()));
    }

    private String fillPath(String path, List<Row> values) {
        return PATH_PARAMETER.matcher(path).replaceAll(found -> {
            String name = Percent.decode(found.group(1));
            Optional<Row> row =
                    values.stream().filter(value -> value.name().equals(name)).findFirst();
            if (row.isEmpty()) {
                trace.warn("The path parameter {%s} has no value, and was sent as typed.".formatted(name));
            }
            return Matcher.quoteReplacement(
                    row.map(value -> Percent.encode(value.value())).orElse(found.group()));
        });
    }
}
