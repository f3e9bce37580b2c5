package dev.dashbot.secret;

import dev.dashbot.secret.ScriptText.Kind;
import dev.dashbot.secret.ScriptText.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds credentials in JavaScript. Only a literal or a comment can hold one: in {@code token = body.token}, what stands
 * under the telling name is code.
 */
final class ScriptSecrets {
    /** What stands before a string that is a credential, up to its quote. A space is any white space, or none. */
    private record Lead(Pattern pattern, Role role) {
        Lead(String before, Role role) {
            this(Pattern.compile(before.replace("QUOTE", "[\"'`]").replace(" ", "\\s{0,80}+") + "(?=[\"'`])"), role);
        }
    }

    private enum Role {
        /** The string is the value of the name in group 1. */
        VALUE,
        /** The string is compared with that name's value, or stands in for it, and so may be any word. */
        LIKENESS,
        KEY,
        USER_AND_PASSWORD
    }

    private static final String NAME = "(?<![\\w$-])([\\w$-]{2,64}+)";
    private static final String QUOTED_NAME = "QUOTE([\\w\\x20.-]{2,64}+)QUOTE";
    private static final String SCHEME = "(?:QUOTE\\w{3,10}+\\x20QUOTE \\+ )?";
    private static final String ARGUMENT = "(?:[^,()\\n]|\\([^()\\n]{0,200}+\\)){1,200}+";
    private static final List<Lead> LEADS = List.of(
            new Lead(NAME + "(?:QUOTE]?)? (?::|=|\\|\\|=|\\?\\?=) " + SCHEME, Role.VALUE),
            new Lead("\\( " + QUOTED_NAME + " , " + SCHEME, Role.VALUE),
            new Lead("(?:key|name)QUOTE? : " + QUOTED_NAME + " , QUOTE?valueQUOTE? : " + SCHEME, Role.VALUE),
            new Lead(
                    NAME + "(?:QUOTE]?)?\\)?(?: (?:[=!]==?|\\|\\||\\?\\?)|(?:\\.\\w{2,8}+){0,4}\\.eq\\w{0,4}+\\() ",
                    Role.LIKENESS),
            new Lead("(?:hmac|createHmac)\\( " + ARGUMENT + ", ", Role.KEY),
            new Lead("(?:Hmac\\w{3,9}+|\\.(?:en|de)crypt)\\( " + ARGUMENT + ", ", Role.KEY),
            new Lead("(?:btoa|base64\\.encode)\\( ", Role.USER_AND_PASSWORD));

    /** Every lead to a credential holds one of these, no further than the two lengths from its ends. */
    private static final GuidedPattern HINT =
            GuidedPattern.ofWords(Stream.concat(CredentialNames.HINTS.stream(), Stream.of("hmac", "crypt", "btoa"))
                    .toList());

    private static final int BEFORE_HINT = 100;
    private static final int AFTER_HINT = 400;

    private final String script;
    private final ScriptText text;
    private final List<Span> spans = new ArrayList<>();

    private ScriptSecrets(String script) {
        this.script = script;
        this.text = new ScriptText(script);
    }

    static List<Span> find(String script) {
        if (script.isEmpty()) {
            return List.of();
        }
        ScriptSecrets finder = new ScriptSecrets(script);
        finder.addAllLed();
        SecretFinder.inText(finder.withoutCode()).forEach(finder::addInside);
        finder.spans.removeIf(span -> Span.isHarmless(span.value()));
        return finder.spans;
    }

    /** Looks only around hints, since the patterns would take long over a whole script. */
    private void addAllLed() {
        int start = 0;
        int end = 0;
        for (MatchResult hint : HINT.results(script)) {
            if (hint.start() - BEFORE_HINT > end) {
                addAllLed(start, end);
                start = hint.start() - BEFORE_HINT;
            }
            end = Math.min(script.length(), hint.end() + AFTER_HINT);
        }
        if (end > 0) {
            addAllLed(start, end);
        }
    }

    private void addAllLed(int start, int end) {
        for (Lead lead : LEADS) {
            lead.pattern()
                    .matcher(script)
                    .region(start, end)
                    .useTransparentBounds(true)
                    .results()
                    .forEach(found -> addLed(lead, found));
        }
    }

    private void addLed(Lead lead, MatchResult found) {
        String name = found.groupCount() == 0 ? "secret" : found.group(1);
        int start = found.end() + 1;
        if (!NamedValues.mayHoldCredential(name)) {
            return;
        }
        for (Piece piece : text.within(start, start + 1)) {
            if (piece.isString() && piece.start() == start) {
                addString(lead.role(), name, start, piece.end());
            } else if (piece.kind() == Kind.COMMENT) {
                // Code that is commented out.
                int end = start;
                while (end < piece.end() && script.charAt(end) != script.charAt(found.end())) {
                    end++;
                }
                addString(lead.role(), name, start, end);
            }
        }
    }

    private void addString(Role role, String name, int start, int end) {
        String value = script.substring(start, end);
        if (role == Role.USER_AND_PASSWORD) {
            int colon = value.indexOf(':');
            if (colon >= 0 && !value.contains("{") && !value.contains("://")) {
                addString(Role.KEY, name, start + colon + 1, end);
            }
        } else if (role == Role.KEY || !CredentialNames.isComplaint(value)) {
            NamedValues.find(name, value).stream()
                    .filter(span -> role != Role.LIKENESS || CredentialNames.looksGenerated(span.value()))
                    .forEach(span -> spans.add(span.within(start, Escaping.JSON)));
        }
    }

    /** Each literal and comment on a line of its own, where it stood. */
    private String withoutCode() {
        char[] texts = new char[script.length()];
        Arrays.fill(texts, '\n');
        text.pieces().forEach(piece -> script.getChars(piece.start(), piece.end(), texts, piece.start()));
        return new String(texts);
    }

    private void addInside(Span span) {
        List<Piece> pieces = text.within(span.start(), span.end());
        if (pieces.size() == 1 && span.end() <= pieces.get(0).end()) {
            Piece piece = pieces.get(0);
            if (piece.isString() || !mayBeCode(span)) {
                boolean isDecoded = !span.value().equals(script.substring(span.start(), span.end()));
                spans.add(isDecoded || !piece.isString() ? span : span.within(0, Escaping.JSON));
            }
            return;
        }
        // A private key is often joined from a string for each line.
        pieces.stream()
                .map(piece -> Span.of(script, Math.max(piece.start(), span.start()), Math.min(piece.end(), span.end())))
                .filter(part -> part.value().lines().anyMatch(CredentialNames::looksGenerated)
                        || (part.start() == span.start() && part.value().length() > 64))
                .forEach(part -> spans.add(part.within(0, Escaping.JSON)));
    }

    private boolean mayBeCode(Span span) {
        boolean isQuoted = "\"'`".indexOf(script.charAt(span.start() - 1)) >= 0;
        boolean isPlain = !span.value().contains("(") && CredentialNames.looksGenerated(span.value());
        return !isQuoted && !isPlain && !span.value().startsWith("-----");
    }
}
