package dev.dashbot.imports;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import dev.dashbot.send.Sender;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.SendSettings;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gets a source from a URL that the user gave, through the ordinary sender. */
public final class Fetcher {
    private static final Pattern LONE_URL = Pattern.compile("(?i)\\s*+[<`]?(https?://[^\\s<>`]++)[>`]?\\s*+");

    /** A server may decode these, and so step out of the folder that the path seems to stay in. */
    private static final Pattern HIDDEN_STEP = Pattern.compile("(?i)%2e|%2f|%5c|%25|\\\\|\\.\\.;");

    /** Long enough for a spec of several megabytes on a slow line. */
    private static final long TIMEOUT_MS = 60_000;

    private final Sender sender;

    public Fetcher(Network network) {
        sender = new Sender(network, id -> Optional.empty());
    }

    /** The URL, if the text is one and nothing else. */
    public static Optional<String> loneUrl(String text) {
        Matcher url = LONE_URL.matcher(text);
        return url.matches() ? Optional.of(url.group(1)) : Optional.empty();
    }

    /** Throws a {@link Problem} unless the URL answers with success. The source's neighbours are in its folder on its origin. */
    public Source fetch(String url, Cancellation cancellation) {
        Target given = Target.parse(url);
        Sender.Result result = get(url, Auth.none(), true, cancellation);
        fault(result).ifPresent(fault -> {
            throw Problem.invalid("fetch_failed", "The URL could not be fetched: " + fault + ".");
        });
        Target found = result.lastTarget().orElse(given);
        Auth auth = found.origin().equals(given.origin()) ? given.userAuth() : Auth.none();
        return Source.of(result.body(), found.toString(), reference -> neighbour(found, reference, auth, cancellation));
    }

    private byte[] neighbour(Target source, String reference, Auth auth, Cancellation cancellation) {
        String folder = source.resolve(".").path();
        Target target = source.tryResolve(reference)
                .filter(other ->
                        other.origin().equals(source.origin()) && other.path().startsWith(folder))
                .filter(other -> !HIDDEN_STEP
                        .matcher(other.path().substring(folder.length()))
                        .find())
                .orElseThrow(() -> Problem.invalid("unreachable_reference", "it is not beside the spec's own URL"));
        Sender.Result result = get(target.toString(), auth, false, cancellation);
        fault(result).ifPresent(fault -> {
            throw Problem.invalid("unreachable_reference", fault);
        });
        return result.body();
    }

    private Sender.Result get(String url, Auth auth, boolean followRedirects, Cancellation cancellation) {
        Request request = Request.builder()
                .url(url)
                .headers(List.of(Row.of("Accept", "application/json, application/yaml, */*;q=0.8")))
                .auth(auth)
                .settings(new SendSettings(TIMEOUT_MS, followRedirects, true))
                .build();
        Sender.Result result = sender.send(request, Variables.of(List.of()), cancellation);
        cancellation.throwIfCancelled();
        if (result.body().length >= Limits.MAX_BYTES) {
            throw Limits.tooLarge("The file at that URL");
        }
        return result;
    }

    /** Why the result is no file, as a clause. A send's own remedy is about a request's settings, which a fetch has none of. */
    private static Optional<String> fault(Sender.Result result) {
        Exchange.Failure error = result.exchange().error();
        if (error != null && error.code() == Exchange.Code.HOST_NOT_ALLOWED) {
            return Optional.of(error.message().replaceFirst("\\.$", ""));
        } else if (error != null) {
            String cause = error.message().split("\\. ", 2)[0].replaceFirst("\\.$", "");
            return Optional.of(cause.substring(0, 1).toLowerCase(Locale.ROOT) + cause.substring(1)
                    + "; check the address, or download the file and import that");
        }
        int status = requireNonNull(result.exchange().response()).status();
        if (status == 401 || status == 403) {
            return Optional.of("it answers " + status
                    + ", so it needs a login; download the file with your browser, and import that");
        }
        return status / 100 == 2 ? Optional.empty() : Optional.of("it answers " + status + "; check the address");
    }
}
