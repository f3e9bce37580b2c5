package dev.dashbot.diagnose.credential;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The payload of a JWT that the request carries. Its signature is not checked. */
record Claims(Slot slot, JsonNode payload) {
    private static final Pattern JWT = Pattern.compile("eyJ[\\w-]++\\.([\\w-]++)=*\\.");

    /** Up to the year 9999. */
    private static final long MAX_SECONDS = 253_402_300_799L;

    static List<Claims> refusedIn(Inquiry inquiry) {
        if (!Credentials.areRefused(inquiry)) {
            return List.of();
        }
        return Slots.of(inquiry.setup()).stream()
                .filter(slot -> slot.place() != Place.BODY)
                .flatMap(slot ->
                        payload(slot.filled(inquiry.setup())).map(payload -> new Claims(slot, payload)).stream())
                .toList();
    }

    Optional<Instant> time(String claim) {
        JsonNode seconds = payload.path(claim);
        return seconds.isNumber() && seconds.asDouble() >= 0 && seconds.asDouble() <= MAX_SECONDS
                ? Optional.of(Instant.ofEpochSecond(seconds.asLong()))
                : Optional.empty();
    }

    List<String> scopes() {
        return Stream.of("scope", "scp", "scopes", "permissions")
                .map(payload::path)
                .flatMap(claim -> claim.isArray()
                        ? claim.valueStream().map(JsonNode::asText)
                        : Stream.of(claim.asText().split(" ", -1)))
                .filter(scope -> !scope.isEmpty())
                .toList();
    }

    /** Such as "The JWT in the variable `token`". */
    String name(Inquiry inquiry) {
        Slot holder = slot.variables(inquiry.setup()).stream().findFirst().orElse(slot);
        return holder.isAuth("token") ? "The bearer token, a JWT," : "The JWT in " + inquiry.name(holder);
    }

    private static Optional<JsonNode> payload(String text) {
        Matcher jwt = JWT.matcher(text);
        try {
            return jwt.find()
                    ? Json.parse(new String(Base64.getUrlDecoder().decode(jwt.group(1)), UTF_8))
                    : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
