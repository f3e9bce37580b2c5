package dev.dashbot.send;

import dev.dashbot.base.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps what is read through it. It ends where its source ends, fails or passes 64 MiB, and never closes that. */
final class KeepingStream extends InputStream {
    private final InputStream source;
    private final LongConsumer room;
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private boolean isOver;
    private boolean isCut;
    private @Nullable IOException failure;

    KeepingStream(InputStream source, LongConsumer room) {
        this.room = room;
        this.source = source;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (isOver) {
            return -1;
        }
        try {
            int count = source.read(buffer, offset, length);
            int left = Limits.MAX_BYTES - kept.size();
            isCut = count > left;
            isOver = count < 0 || isCut;
            int taken = Math.max(0, Math.min(count, left));
            room.accept(taken);
            kept.write(buffer, offset, taken);
            return count;
        } catch (IOException e) {
            failure = e;
            isOver = true;
            return -1;
        }
    }

    /** Reads what is left, and gives all that came. */
    BoundedRead finish() {
        byte[] buffer = new byte[16 * 1024];
        while (!isOver) {
            read(buffer, 0, buffer.length);
        }
        return new BoundedRead(kept.toByteArray(), isCut, failure);
    }
}
