package dev.dashbot.send;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Limits;
import dev.dashbot.http.HttpSyntax;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Tells a listener of an event stream's text while it comes, gathered into a few updates a second. */
final class LiveStream {
    private static final Pattern STREAMED = Pattern.compile(
            "text/event-stream|application/(?:x-)?(?:ndjson|jsonl|jsonlines)|application/stream\\+json");

    private static final long GATHER_MS = 200;

    /** Of one update: more than anyone can follow. The older text gives way, and is in the exchange afterwards. */
    private static final int MAX_CHARACTERS = 128 * 1024;

    /** A reader goes on while bytes seem available, which an inflater claims until its end. */
    private static final class Prompt extends FilterInputStream {
        Prompt(InputStream source) {
            super(source);
        }

        @Override
        public int available() {
            return 0;
        }
    }

    private final String id = Ids.next();
    private final String requestId;
    private final Incoming head;
    private final StreamUpdate.Listener listener;
    private final StringBuilder pending = new StringBuilder();
    private long offset;
    private boolean hasBegun;
    private boolean isDue;

    LiveStream(String requestId, Incoming head, StreamUpdate.Listener listener) {
        this.requestId = requestId;
        this.head = head;
        this.listener = listener;
    }

    static boolean isStream(Incoming head) {
        return STREAMED.matcher(HttpSyntax.mediaType(head.headers())).matches();
    }

    /** Blocks until the body, which is still compressed, has ended or can't be read as text. */
    void follow(InputStream body) {
        push(false);
        try (Reader text = new InputStreamReader(
                new Prompt(Decompressor.unpacking(body, head.headers())), BodyText.streamCharset(head.headers()))) {
            char[] buffer = new char[8 * 1024];
            long total = 0;
            for (int count = text.read(buffer); count >= 0 && total < Limits.MAX_BYTES; count = text.read(buffer)) {
                total += count;
                gather(buffer, count);
            }
        } catch (IOException ignored) {
            // The exchange unpacks the body anew, and warns of what is wrong with it.
        }
    }

    void end() {
        push(true);
    }

    private synchronized void gather(char[] text, int count) {
        pending.append(text, 0, count);
        if (pending.length() > MAX_CHARACTERS) {
            int excess = pending.length() - MAX_CHARACTERS;
            int dropped = Character.isLowSurrogate(pending.charAt(excess)) ? excess + 1 : excess;
            pending.delete(0, dropped);
            offset += dropped;
        }
        if (!isDue) {
            isDue = true;
            CompletableFuture.delayedExecutor(GATHER_MS, TimeUnit.MILLISECONDS).execute(this::pushIfDue);
        }
    }

    private synchronized void pushIfDue() {
        if (isDue) {
            push(false);
        }
    }

    private synchronized void push(boolean done) {
        int length = pending.length();
        boolean endsInHalf = length > 0 && Character.isHighSurrogate(pending.charAt(length - 1));
        String text = pending.substring(0, endsInHalf ? length - 1 : length);
        listener.onUpdate(new StreamUpdate(
                requestId,
                id,
                head.status(),
                head.statusText(),
                HttpSyntax.mediaType(head.headers()),
                hasBegun ? List.of() : head.headers(),
                offset,
                text,
                done));
        pending.delete(0, text.length());
        offset += text.length();
        hasBegun = true;
        isDue = false;
    }
}
