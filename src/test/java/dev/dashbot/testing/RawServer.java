package dev.dashbot.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A TCP server on a free loopback port, for tests that need the exact bytes of a request or of an answer. */
public final class RawServer implements AutoCloseable {
    public interface Handler {
        void handle(Socket socket) throws Exception;
    }

    private final ServerSocket listener;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Void> accepting;
    private final AtomicInteger connections = new AtomicInteger();

    /** Runs the handler for each connection, and closes the connection afterwards. */
    public RawServer(Handler handler) throws IOException {
        listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        accepting = CompletableFuture.runAsync(() -> accept(handler), threads);
    }

    /** Reads a request's line and headers, as UTF-8. */
    public static String readHead(Socket socket) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        while (!head.toString(ISO_8859_1).endsWith("\r\n\r\n")) {
            int next = socket.getInputStream().read();
            if (next < 0) {
                throw new EOFException();
            }
            head.write(next);
        }
        return head.toString(UTF_8);
    }

    public static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** Blocks until the client hangs up. */
    public static void awaitClose(Socket socket) throws IOException {
        socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    }

    public String host() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    public String url() {
        return "http://" + host();
    }

    public int connections() {
        return connections.get();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        // The port stays open until the thread that waits on it has woken.
        accepting.join();
        threads.shutdownNow();
    }

    private void accept(Handler handler) {
        try {
            while (true) {
                Socket socket = listener.accept();
                connections.incrementAndGet();
                threads.execute(() -> serve(socket, handler));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private static void serve(Socket socket, Handler handler) {
        try (socket) {
            handler.handle(socket);
        } catch (Exception hungUp) {
            // The client's side of the test sees the closed connection.
        }
    }
}
