package dev.dashbot.auth.jwt;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON object that was checked, and is still spelt as the user wrote it. */
record ObjectText(String text, List<Member> members) {
    /**
     * One member of the object.
     *
     * @param value the value if it is a string, else empty
     * @param text its name and value as written
     */
    record Member(String name, String value, String text) {}

    /**
     * Reads blank text as the empty object. Throws a {@link Problem} for anything else but one object.
     *
     * @param part what the text is to the token, for messages
     */
    static ObjectText read(String written, String part) {
        String text = written.isBlank() ? "{}" : written;
        try (JsonParser parser = Json.reader().createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw Problem.invalid(
                        "auth",
                        "The JWT's %s is not a JSON object. Write it like {\"name\": \"value\"}.".formatted(part));
            }
            List<Member> members = members(parser, text);
            if (parser.nextToken() != null) {
                throw broken(part, parser.currentTokenLocation());
            }
            return new ObjectText(text, members);
        } catch (JsonProcessingException e) {
            throw broken(part, e.getLocation());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> valuesOf(String name) {
        return members.stream()
                .filter(member -> member.name().equals(name))
                .map(Member::value)
                .toList();
    }

    private static List<Member> members(JsonParser parser, String text) throws IOException {
        List<Member> members = new ArrayList<>();
        parser.nextToken();
        while (parser.currentToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            int start = tokenStart(parser);
            String value = parser.nextToken() == JsonToken.VALUE_STRING ? parser.getText() : "";
            parser.skipChildren().nextToken();
            String untilNext = text.substring(start, tokenStart(parser)).strip();
            members.add(new Member(name, value, untilNext.replaceFirst(",$", "")));
        }
        return members;
    }

    private static int tokenStart(JsonParser parser) {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private static Problem broken(String part, @Nullable JsonLocation at) {
        String place = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
        return Problem.invalid(
                "auth",
                "The JWT's %s is not valid JSON%s. Check the quotes, commas and brackets, and that each variable has a value."
                        .formatted(part, place));
    }
}
