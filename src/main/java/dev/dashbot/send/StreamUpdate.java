package dev.dashbot.send;

import dev.dashbot.workspace.Row;
import java.util.List;

/**
 * News of an event stream that is still open. As in an exchange, the response is as received.
 *
 * @param streamId tells apart the sends of one request
 * @param headers only in a stream's first update
 * @param offset the UTF-16 units that came before {@code text}; more than were pushed, if some were left out
 * @param done whether this is the last update
 */
public record StreamUpdate(
        String requestId,
        String streamId,
        int status,
        String statusText,
        String mediaType,
        List<Row> headers,
        long offset,
        String text,
        boolean done) {

    /** Gets one stream's updates in order, from any thread. It must not block. */
    public interface Listener {
        Listener NONE = update -> {};

        void onUpdate(StreamUpdate update);
    }
}
