package dev.dashbot.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One answer of the bookshop. A body of several pieces is streamed. */
record Reply(int status, Map<String, String> headers, List<byte[]> pieces) {
    /** What is wrong with one input. */
    record Fault(String field, String message) {}

    private record Refusal(int status, String detail, List<Fault> errors) {}

    static Reply json(int status, Object value) {
        return of(status, "application/json", Json.write(value).getBytes(UTF_8));
    }

    static Reply problem(int status, String detail, Fault... faults) {
        String document = Json.write(new Refusal(status, detail, List.of(faults)));
        return of(status, "application/problem+json", document.getBytes(UTF_8));
    }

    static Reply of(int status, String mediaType, byte[] body) {
        return new Reply(status, Map.of("Content-Type", mediaType), List.of(body));
    }

    Reply withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Reply(status, more, pieces);
    }
}
