package dev.dashbot.script.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Frames between the server and a worker, each a name and some texts. For one reader and one writer. */
public final class Channel {
    /** The largest request, with room for the escapes of its JSON. */
    private static final int MAX_TEXT_BYTES = 96 * 1024 * 1024;

    public record Frame(String name, List<String> texts) {
        public String text(int index) {
            return texts.get(index);
        }
    }

    /** The other side announced a text that this one won't hold. */
    public static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private final DataInputStream input;
    private final DataOutputStream output;

    public Channel(InputStream input, OutputStream output) {
        this.input = new DataInputStream(new BufferedInputStream(input));
        this.output = new DataOutputStream(new BufferedOutputStream(output));
    }

    public void write(String name, String... texts) throws IOException {
        queue(name, texts);
        output.flush();
    }

    /** Writes a frame that can wait for the next. */
    void queue(String name, String... texts) throws IOException {
        // Encoded first, so that running out of memory leaves no half frame.
        List<byte[]> encoded =
                Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
        output.writeUTF(name);
        output.writeByte(texts.length);
        for (byte[] bytes : encoded) {
            output.writeInt(bytes.length);
            output.write(bytes);
        }
    }

    /** Throws an {@link EOFException} once the other side has ended. */
    public Frame read() throws IOException {
        String name = input.readUTF();
        List<String> texts = new ArrayList<>();
        for (int left = input.readUnsignedByte(); left > 0; left--) {
            int length = input.readInt();
            if (length < 0 || length > MAX_TEXT_BYTES) {
                throw new TooLarge();
            }
            byte[] bytes = new byte[length];
            input.readFully(bytes);
            texts.add(new String(bytes, UTF_8));
        }
        return new Frame(name, texts);
    }
}
