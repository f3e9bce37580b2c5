package dev.dashbot.assistant.trial;

import dev.dashbot.base.Percent;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Row;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the requests that only read from those that can change data. */
public final class Methods {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    /** Many frameworks take these for the method. */
    private static final Pattern OVERRIDE_HEADER = Pattern.compile("(?i)x-(?:http-)?method(?:-override)?");

    private static final Pattern OVERRIDE_PARAMETER = Pattern.compile("(?i)(?:^|[&;])_(?:http)?method=([^&;]*)");

    private Methods() {}

    public static boolean isSafe(String method) {
        return SAFE_METHODS.contains(method.strip().toUpperCase(Locale.ROOT));
    }

    /** The request's method, or one that overrides it, if that can change data. */
    public static Optional<String> unsafeIn(Outgoing request) {
        return methods(request).filter(method -> !isSafe(method)).findFirst();
    }

    private static Stream<String> methods(Outgoing request) {
        Stream<String> inHeaders = request.headers().stream()
                .filter(header ->
                        OVERRIDE_HEADER.matcher(header.name().replace('_', '-')).matches())
                .map(Row::value);
        Stream<String> inQuery = OVERRIDE_PARAMETER
                .matcher(Percent.decode(request.target().query()))
                .results()
                .map(found -> found.group(1));
        return Stream.concat(Stream.of(request.method()), Stream.concat(inHeaders, inQuery))
                .map(method -> method.strip().toUpperCase(Locale.ROOT));
    }
}
