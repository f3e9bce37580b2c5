package dev.dashbot.oauth2;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a provider said, in JSON or as a form. Told apart by content, since Content-Type is often wrong. */
record Fields(JsonNode tree) {
    private static final Pattern FORM = Pattern.compile("[\\w.-]++=[^\\r\\n]*+");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(?:\\.\\d{1,30})?");

    /** A century: as good as for ever, and safe to add to any time. */
    private static final double MAX_SECONDS = 100 * 365 * 86_400.0;

    private static final int MAX_QUOTED_LENGTH = 400;

    /** Anything else, such as an HTML page, has no fields. */
    static Fields ofBody(String body) {
        String text = Texts.withoutByteOrderMark(body).strip();
        return Json.parse(text)
                .map(Fields::new)
                .orElseGet(() -> ofForm(FORM.matcher(text).matches() ? text : ""));
    }

    static Fields ofForm(String form) {
        ObjectNode fields = Json.object();
        for (String pair : form.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                fields.put(Percent.decodeForm(parts[0]), Percent.decodeForm(parts[1]));
            }
        }
        return new Fields(fields);
    }

    /** The first of these that has a text or a number, else empty. A name may be a path, as in "error/code". */
    String text(String... names) {
        return Stream.of(names)
                .map(name -> tree.at("/" + name))
                .filter(value -> value.isTextual() || value.isNumber())
                .map(value -> value.asText().strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Seconds, as a number or as text. */
    Optional<Duration> seconds(String... names) {
        return Optional.of(text(names))
                .filter(NUMBER.asMatchPredicate())
                .map(number -> Math.max(-MAX_SECONDS, Math.min(Double.parseDouble(number), MAX_SECONDS)))
                .map(seconds -> Duration.ofMillis(Math.round(seconds * 1000)));
    }

    String error() {
        return text("error", "error/type", "error/status", "error/code", "errorCode", "error_code");
    }

    /** The error and its description on one line, or empty. Masked before it is cut, so that no half secret is left. */
    String complaint(Masker masker) {
        String error = quote(error(), masker);
        String description =
                quote(text("error_description", "error/message", "errorSummary", "message", "detail"), masker);
        return error.isEmpty() || description.isEmpty() ? error + description : error + " (" + description + ")";
    }

    private static String quote(String text, Masker masker) {
        return Texts.shorten(masker.mask(text).replaceAll("[\\s\\p{Cntrl}]+", " "), MAX_QUOTED_LENGTH);
    }
}
