package dev.dashbot.script;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.function.Supplier;

/**
 * A response as scripts see it. Its body is decoded only if one asks.
 *
 * @param sent the last request of the send
 */
public record Received(
        int status,
        String statusText,
        List<Row> headers,
        long size,
        double timeMs,
        Exchange.Sent sent,
        @JsonIgnore Supplier<byte[]> bytes,
        @JsonIgnore Supplier<String> text,
        @JsonIgnore Supplier<String> sentBody) {}
