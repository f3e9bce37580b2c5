package dev.dashbot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One request to a {@link ModelStub}, and the means to answer it. */
public final class ModelCall {
    /** Only a failing test waits this long. */
    static final int PATIENCE_SECONDS = 30;

    private static final int PIECE_CHARACTERS = 5;

    private final Socket socket;
    private final InputStream input;
    private final ModelWire wire;
    private final String target;
    private final Map<String, String> headers = new HashMap<>();
    private final String body;
    private final CountDownLatch closedByClient = new CountDownLatch(1);
    private boolean isStreaming;
    private boolean hasOpened;

    ModelCall(Socket socket, ModelWire wire) throws IOException {
        this.socket = socket;
        this.wire = wire;
        socket.setTcpNoDelay(true);
        input = new BufferedInputStream(socket.getInputStream());
        target = readLine().split(" ", 3)[1];
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            String[] field = line.split(":", 2);
            headers.put(field[0].toLowerCase(Locale.ROOT), field[1].strip());
        }
        body = new String(input.readNBytes(Integer.parseInt(headers.getOrDefault("content-length", "0"))), UTF_8);
    }

    /** The path and query. Where the stub stands in for a proxy, the whole URL. */
    public String target() {
        return target;
    }

    /** The value of a header named in lower case, or empty text. */
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }

    public String body() {
        return body;
    }

    public JsonNode json() {
        return Json.parse(body).orElseThrow();
    }

    /** Waits until the client has closed the connection, and fails the test if it never does. */
    public void awaitClosed() throws InterruptedException {
        if (!closedByClient.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new AssertionError("The client left the model's connection open.");
        }
    }

    /** Streams text in small pieces. */
    public ModelCall text(String text) throws IOException {
        int[] characters = text.codePoints().toArray();
        piece("");
        for (int start = 0; start < characters.length; start += PIECE_CHARACTERS) {
            piece(new String(characters, start, Math.min(PIECE_CHARACTERS, characters.length - start)));
        }
        return this;
    }

    /** Streams text as one event. */
    public ModelCall piece(String text) throws IOException {
        if (!hasOpened) {
            hasOpened = true;
            raw(wire.opening());
        }
        return text.isEmpty() ? this : raw(wire.piece(text));
    }

    /** Ends the reply as a model that is done. */
    public void finish() throws IOException {
        finish(wire.stopReason());
    }

    /** Ends the reply with one of the provider's own reasons. It counts 11 tokens in and 7 out. */
    public void finish(String reason) throws IOException {
        piece("").raw(wire.closing(reason));
    }

    /** Adds anything to the stream. */
    public ModelCall raw(String text) throws IOException {
        if (!isStreaming) {
            isStreaming = true;
            write("HTTP/1.1 200 OK\r\nContent-Type: " + wire.mediaType() + "\r\nTransfer-Encoding: chunked\r\n\r\n");
        }
        if (!text.isEmpty()) {
            write(Integer.toHexString(text.getBytes(UTF_8).length) + "\r\n" + text + "\r\n");
        }
        return this;
    }

    /** Answers in one piece. */
    public void respond(int status, String text, String... extraHeaders) throws IOException {
        StringBuilder head = new StringBuilder("HTTP/1.1 " + status + " Status\r\nConnection: close\r\n");
        for (String header : extraHeaders) {
            head.append(header).append("\r\n");
        }
        write(head + "Content-Length: " + text.getBytes(UTF_8).length + "\r\n\r\n" + text);
    }

    /** Closes the connection without ending the body. */
    public void drop() throws IOException {
        socket.close();
    }

    String path() {
        return target.replaceFirst("^http://[^/]+", "").replaceFirst("\\?.*", "");
    }

    /** Ends the body, and leaves it to the client to close, so that {@link #awaitClosed} can tell. */
    void end() throws IOException, InterruptedException {
        if (isStreaming) {
            write("0\r\n\r\n");
        }
        socket.shutdownOutput();
        closedByClient.await();
    }

    void watchForClose() {
        try {
            input.transferTo(OutputStream.nullOutputStream());
        } catch (IOException reset) {
            // A reset is one way to close.
        }
        closedByClient.countDown();
    }

    private void write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = input.read(); next != '\n'; next = input.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
