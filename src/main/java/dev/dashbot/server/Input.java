package dev.dashbot.server;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.BodyMemory;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.store.Page;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What a route reads of its request. Anything wrong with it is a {@link Problem}. */
record Input(Context context, BodyMemory memory) {
    private static final int DEFAULT_LIMIT = 1000;
    private static final int MAX_LIMIT = 10_000;

    String id() {
        return path("id");
    }

    String path(String name) {
        return context.pathParam(name);
    }

    Optional<String> query(String name) {
        return Optional.ofNullable(context.queryParam(name));
    }

    /** A query parameter that takes one of a few values, the first by default. */
    String choice(String name, String... choices) {
        String value = query(name).orElse(choices[0]);
        if (!List.of(choices).contains(value)) {
            throw invalid("\"" + name + "\" must be " + String.join(" or ", choices) + ".");
        }
        return value;
    }

    Page.Range range() {
        long limit = query("limit")
                .map(text -> number(text, "\"limit\" must be a number from 1 to 10000."))
                .orElse((long) DEFAULT_LIMIT);
        if (limit < 1 || limit > MAX_LIMIT) {
            throw invalid("\"limit\" must be a number from 1 to 10000.");
        }
        OptionalLong after = query("after").stream()
                .mapToLong(text -> number(text, "\"after\" must be the \"next\" of an earlier page."))
                .findAny();
        return new Page.Range(after, (int) limit);
    }

    /** The revision in an If-Match header, or 0 for any. */
    long expectedRevision() {
        String tag = requireNonNullElse(context.header("If-Match"), "*");
        return tag.equals("*") ? 0 : number(tag.replace("\"", ""), "If-Match must be a revision, such as \"3\".");
    }

    /** The body, whatever its Content-Type. */
    byte[] bytes() {
        if (context.req().getContentLengthLong() > Limits.MAX_BYTES) {
            throw Limits.tooLarge("The upload");
        }
        try {
            return Limits.read(BodyMemory.counting(context.bodyInputStream(), memory::claim), "The upload");
        } catch (IOException e) {
            throw new Problem(
                    Problem.Kind.MALFORMED,
                    "upload_failed",
                    "The upload broke off, and nothing was saved. Send it again.");
        }
    }

    /** The body as JSON, where none counts as an empty object. */
    <T> T body(Class<T> type) {
        String text = Texts.decodeFile(bytes());
        return Json.read(text.isBlank() ? "{}" : text, type);
    }

    private static long number(String text, String complaint) {
        if (!text.matches("\\d{1,18}")) {
            throw invalid(complaint);
        }
        return Long.parseLong(text);
    }

    private static Problem invalid(String detail) {
        return Problem.invalid("invalid_parameter", detail);
    }
}
