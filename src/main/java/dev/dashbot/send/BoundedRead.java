package dev.dashbot.send;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What a stream gave until it ended, failed or passed the limit of 64 MiB. */
@SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
record BoundedRead(byte[] bytes, boolean isCut, @Nullable IOException failure) {
    static final BoundedRead NOTHING = new BoundedRead(new byte[0], false, null);

    /** Leaves the stream open, since closing an HTTP body would read it to its end. */
    static BoundedRead of(InputStream stream, LongConsumer room) {
        return new KeepingStream(stream, room).finish();
    }
}
