package dev.dashbot.auth.digest;

import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Digest challenge of a WWW-Authenticate header. Parameter names are in lower case. */
public record Challenge(Map<String, String> parameters) {
    /** A scheme, or a parameter with its quoted or bare value. Some servers leave a list of qops unquoted. */
    private static final Pattern PIECE = Pattern.compile(
            "([^\\s,=\"]++)(?:\\s*+=\\s*+(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|([^\\s,]*+(?:,\\s*+auth(?:-int|-conf)?+(?=\\s*+(?:,|$)))*+)))?");

    private static final Map<String, String> HASHES =
            Map.of("", "MD5", "MD5", "MD5", "SHA-256", "SHA-256", "SHA-512-256", "SHA-512/256");

    /** Every Digest challenge in the headers, in the server's order. One header may hold several, of any scheme. */
    public static List<Challenge> in(List<Row> headers) {
        List<Map<String, String>> challenges = new ArrayList<>();
        for (Row header : headers) {
            Matcher piece = PIECE.matcher(header.isHeader("WWW-Authenticate") ? header.value() : "");
            Map<String, String> parameters = new HashMap<>();
            while (piece.find()) {
                String value = piece.group(2) != null ? piece.group(2).replaceAll("\\\\(.)", "$1") : piece.group(3);
                if (value != null) {
                    parameters.put(piece.group(1).toLowerCase(Locale.ROOT), value);
                } else {
                    parameters = new HashMap<>();
                    if (piece.group(1).equalsIgnoreCase("Digest")) {
                        challenges.add(parameters);
                    }
                }
            }
        }
        return challenges.stream()
                .filter(parameters -> parameters.containsKey("nonce"))
                .map(parameters -> new Challenge(Map.copyOf(parameters)))
                .toList();
    }

    /** The challenge that the user has written down, if any. */
    public static Optional<Challenge> knownTo(Auth.Digest auth) {
        Map<String, String> parameters = new HashMap<>();
        parameters.put("realm", auth.realm());
        parameters.put("nonce", auth.nonce());
        parameters.put("opaque", auth.opaque());
        parameters.put("qop", auth.qop());
        parameters.put("algorithm", auth.algorithm().strip());
        parameters.values().removeIf(String::isEmpty);
        return auth.nonce().isEmpty() ? Optional.empty() : Optional.of(new Challenge(Map.copyOf(parameters)));
    }

    public String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    /** Whether the server found the password right, and only the nonce too old. */
    public boolean isStale() {
        return get("stale").equalsIgnoreCase("true");
    }

    public boolean isSupported() {
        return hash().isPresent() && qop("").isPresent();
    }

    boolean isSession() {
        return get("algorithm").toUpperCase(Locale.ROOT).endsWith("-SESS");
    }

    /** Java's name for the algorithm's hash function, if it is one of the RFC's. */
    Optional<String> hash() {
        return Optional.ofNullable(
                HASHES.get(get("algorithm").toUpperCase(Locale.ROOT).replace("-SESS", "")));
    }

    /** The qop to answer with, if one will do. It is empty text for a server that offers none (RFC 2069). */
    Optional<String> qop(String preferred) {
        if (get("qop").isBlank()) {
            return Optional.of("");
        }
        List<String> offered = List.of(get("qop").toLowerCase(Locale.ROOT).split("[\\s,]+"));
        return Stream.of(preferred.strip().equalsIgnoreCase("auth-int") ? "auth-int" : "auth", "auth", "auth-int")
                .filter(offered::contains)
                .findFirst();
    }
}
