package dev.dashbot.testgen.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Once;
import dev.dashbot.script.Received;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.function.Supplier;

/** A response that a test is run against, and that can be altered. */
record AlterableResponse(
        Received head,
        int status,
        List<Row> headers,
        double timeMs,
        Supplier<String> text,
        Supplier<byte[]> bytes,
        long size) {
    static AlterableResponse of(Received stored) {
        return new AlterableResponse(
                stored,
                stored.status(),
                stored.headers(),
                stored.timeMs(),
                new Once<>(stored.text()),
                stored.bytes(),
                stored.size());
    }

    AlterableResponse withStatus(int other) {
        return new AlterableResponse(head, other, headers, timeMs, text, bytes, size);
    }

    AlterableResponse withHeaders(List<Row> others) {
        return new AlterableResponse(head, status, others, timeMs, text, bytes, size);
    }

    AlterableResponse withTime(double otherMs) {
        return new AlterableResponse(head, status, headers, otherMs, text, bytes, size);
    }

    AlterableResponse withSize(long other) {
        return new AlterableResponse(head, status, headers, timeMs, text, bytes, other);
    }

    AlterableResponse withBody(String other) {
        byte[] encoded = other.getBytes(UTF_8);
        return new AlterableResponse(head, status, headers, timeMs, () -> other, () -> encoded, encoded.length);
    }

    /** {@code onRead} runs whenever the script reads the body. */
    Received received(Runnable onRead) {
        return new Received(
                status,
                status == head.status() ? head.statusText() : "Altered",
                headers,
                size,
                timeMs,
                head.sent(),
                () -> {
                    onRead.run();
                    return bytes.get();
                },
                () -> {
                    onRead.run();
                    return text.get();
                },
                head.sentBody());
    }
}
