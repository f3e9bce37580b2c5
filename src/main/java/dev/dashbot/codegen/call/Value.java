package dev.dashbot.codegen.call;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A text, of which some pieces may be known only when the program runs. No two literals are neighbours. */
public record Value(List<Piece> pieces) {
    public static final Value EMPTY = new Value(List.of());

    public enum Encoding {
        /** As a part of a URL or a form. */
        PERCENT,
        /** As the inside of a JSON string. */
        JSON,
        BASE64
    }

    public sealed interface Piece {}

    public record Literal(String text) implements Piece {}

    /** An environment variable, whose name is capitals, digits and underscores. */
    public record Input(String name) implements Piece {}

    /** The OAuth 2 token that the program fetches. */
    public record AccessToken() implements Piece {}

    public record Encoded(Encoding encoding, Value value) implements Piece {}

    public Value {
        List<Piece> joined = new ArrayList<>();
        for (Piece piece : pieces) {
            int last = joined.size() - 1;
            if (piece instanceof Literal next && last >= 0 && joined.get(last) instanceof Literal before) {
                joined.set(last, new Literal(before.text() + next.text()));
            } else if (!piece.equals(new Literal(""))) {
                joined.add(piece);
            }
        }
        pieces = List.copyOf(joined);
    }

    /** Half a surrogate pair becomes what it is on the wire. */
    public static Value of(String text) {
        return of(new Literal(new String(text.getBytes(UTF_8), UTF_8)));
    }

    public static Value of(Piece piece) {
        return new Value(List.of(piece));
    }

    public Value plus(Value other) {
        return new Value(Stream.concat(pieces.stream(), other.pieces.stream()).toList());
    }

    public Value plus(String text) {
        return plus(of(text));
    }

    public Value encoded(Encoding encoding) {
        return of(new Encoded(encoding, this));
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }

    public boolean isLiteral() {
        return pieces.stream().allMatch(Literal.class::isInstance);
    }

    /** Its literal pieces alone. */
    public String knownText() {
        return pieces.stream()
                .map(piece -> piece instanceof Literal literal ? literal.text() : "")
                .collect(joining());
    }

    public boolean isAscii() {
        return knownText().chars().allMatch(character -> character < 0x80);
    }
}
