package dev.dashbot.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.secret.Secrets;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every credential of the workspace, since any response may repeat any of them. Safe for many threads at once. */
final class WorkspaceSecrets {
    /** Too long to guess, and short enough that what a cut leaves over is of no use. */
    private static final Pattern PIECE = Pattern.compile("[\\w+/=.-]{16}");

    private static final Pattern LOOKS_RANDOM = Pattern.compile("\\d.*[A-Za-z]|[A-Za-z].*\\d|[a-z][A-Z].*[a-z][A-Z]");

    /** A shorter credential has no two pieces. */
    private static final int MIN_LENGTH_FOR_PIECES = 32;

    /** Searching a request is slow, so each revision is searched once. A replaced credential may still be good, and stays. */
    private final Map<String, Set<String>> byRevision = new ConcurrentHashMap<>();

    private final Services services;
    private final Map<String, String> settings;

    WorkspaceSecrets(Services services, Map<String, String> settings) {
        this.services = services;
        this.settings = settings;
    }

    /** Adds to what a situation knows: the credentials of the other requests and folders, and Dashbot's own. */
    void teach(Secrets secrets) {
        List<Request> requests =
                services.store().read(tables -> tables.requests().all());
        List<Folder> folders = services.store().read(tables -> tables.folders().all());
        requests.forEach(request ->
                byRevision.computeIfAbsent(request.id() + " " + request.revision(), key -> writtenIn(request)));
        byRevision.values().forEach(secrets::adopt);
        Stream.concat(requests.stream().map(Request::auth), folders.stream().map(Folder::auth))
                .distinct()
                .forEach(secrets::learn);
        secrets.learnRows(requests.stream()
                .flatMap(request -> Stream.concat(request.headers().stream(), request.params().stream()))
                .filter(row -> row.value().contains("{{"))
                .distinct()
                .toList());
        services.models().keys().forEach(secrets::learnValue);
        Stream.of("DASHBOT_TOKEN", "DASHBOT_SECRET_KEY")
                .map(name -> settings.getOrDefault(name, ""))
                .forEach(secrets::learnValue);
        addSpellings(secrets);
    }

    /** Adds what servers and URL parsers commonly make of a value: another letter case, URL-safe Base64, and hex. */
    static void addSpellings(Secrets secrets) {
        Set<String> spellings = new HashSet<>();
        for (String value : secrets.distinctive()) {
            spellings.add(value.toLowerCase(Locale.ROOT));
            spellings.add(value.toUpperCase(Locale.ROOT));
            spellings.add(value.replace('+', '-').replace('/', '_'));
            spellings.add(HexFormat.of().formatHex(value.getBytes(UTF_8)));
            spellings.addAll(pieces(value));
        }
        secrets.adopt(spellings);
    }

    /** A failed assertion or an API's error may quote only the start of a long token. */
    private static List<String> pieces(String value) {
        if (value.length() < MIN_LENGTH_FOR_PIECES || value.contains("://")) {
            return List.of();
        }
        return PIECE.matcher(value)
                .results()
                .map(MatchResult::group)
                .filter(LOOKS_RANDOM.asPredicate())
                .toList();
    }

    private static Set<String> writtenIn(Request request) {
        Secrets own = new Secrets(Variables.of(List.of()));
        own.learn(request);
        return own.distinctive();
    }
}
