package dev.dashbot.send;

import dev.dashbot.base.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** What a stream gave until it ended, failed or passed the limit of 64 MiB. */
@SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
record BoundedRead(byte[] bytes, boolean isCut, @Nullable IOException failure) {
    static final BoundedRead NOTHING = new BoundedRead(new byte[0], false, null);

    /** Leaves the stream open, since closing an HTTP body would read it to its end. */
    static BoundedRead of(InputStream stream) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        byte[] buffer = new byte[16 * 1024];
        try {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                int room = Limits.MAX_BYTES - kept.size();
                kept.write(buffer, 0, Math.min(count, room));
                if (count > room) {
                    return new BoundedRead(kept.toByteArray(), true, null);
                }
            }
            return new BoundedRead(kept.toByteArray(), false, null);
        } catch (IOException e) {
            return new BoundedRead(kept.toByteArray(), false, e);
        }
    }
}
