package dev.dashbot.send;

import dev.dashbot.workspace.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A response as it came off the wire, still compressed.
 *
 * @param isCut whether the body was over the limit
 * @param failure why the body ended early, if it did
 */
@SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
record Incoming(
        int status,
        String statusText,
        List<Row> headers,
        byte[] body,
        boolean isCut,
        @Nullable SendFailure failure) {}
