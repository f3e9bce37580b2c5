package dev.dashbot.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.OptionalInt;

/** All that the bookshop is told of a request. Cookies are no part of it. */
record Call(String method, String path, Map<String, String> query, String accept, String authorization, JsonNode body) {
    /** Empty if the parameter is anything but a whole number from 1 to {@code most}. */
    OptionalInt number(String name, int byDefault, int most) {
        String text = query.getOrDefault(name, Integer.toString(byDefault));
        boolean isValid = text.matches("[1-9]\\d{0,5}") && Integer.parseInt(text) <= most;
        return isValid ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }

    String text(String field) {
        return body.path(field).isTextual() ? body.path(field).asText() : "";
    }
}
