package dev.dashbot.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/**
 * A scripted model on a loopback port. It speaks one provider's protocol, and refuses what that provider refuses.
 *
 * <pre>{@code
 * try (ModelStub model = new ModelStub("ollama")) {
 *     model.say("{\"explanation\":\"Hello\"}");
 *     start(model.environment());
 * }
 * }</pre>
 */
public final class ModelStub implements AutoCloseable {
    public static final String MODEL = "stub-model";
    public static final String KEY = "stub-key-7f3a9c41";

    /** How a call is answered. The connection is closed when it returns. */
    public interface Script {
        void answer(ModelCall call) throws IOException, InterruptedException;
    }

    private final String provider;
    private final ModelWire wire;
    private final ServerSocket server;
    private final ExecutorService threads = Executors.newCachedThreadPool(new DaemonThreads("model-stub"));
    private final CompletableFuture<Void> accepting;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final List<ModelCall> calls = new CopyOnWriteArrayList<>();
    private final Deque<Script> scripts = new ArrayDeque<>();
    private final Map<String, Script> routes = new ConcurrentHashMap<>();

    /** @param provider {@code ollama}, {@code openai}, {@code anthropic} or {@code gemini} */
    public ModelStub(String provider) {
        this.provider = provider;
        this.wire = ModelWire.of(provider);
        try {
            this.server = new ServerSocket(0, 1024, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        say("{\"explanation\":\"Noted.\",\"actions\":[]}");
        if (wire == ModelWire.OLLAMA) {
            route("/api/tags", status(200, Json.write(Map.of("models", List.of(Map.of("name", MODEL))))));
            route("/api/show", status(200, "{\"capabilities\":[\"completion\"]}"));
        }
        accepting = CompletableFuture.runAsync(this::accept, threads);
    }

    /** A whole reply, streamed in small pieces. */
    public static Script reply(String text) {
        return call -> call.text(text).finish();
    }

    /** A plain answer. Headers are written as {@code "Name: value"}. */
    public static Script status(int status, String body, String... headers) {
        return call -> call.respond(status, body, headers);
    }

    /** The server's address, without a path. */
    public String origin() {
        return "http://127.0.0.1:" + server.getLocalPort();
    }

    /** The variables that point Dashbot here, in a map of the caller's own. */
    public Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>();
        environment.put("DASHBOT_PROVIDER", provider);
        environment.put("DASHBOT_MODEL", MODEL);
        environment.put("DASHBOT_MODEL_URL", origin() + wire.basePath());
        if (wire != ModelWire.OLLAMA) {
            environment.put("DASHBOT_API_KEY", KEY);
        }
        return environment;
    }

    /** Scripts the next calls' replies, of which the last repeats, and forgets the calls so far. */
    public void say(String... replies) {
        script(Arrays.stream(replies).map(ModelStub::reply).toArray(Script[]::new));
    }

    /** Like {@link #say}, for answers of any kind. */
    public synchronized void script(Script... next) {
        scripts.clear();
        scripts.addAll(List.of(next));
        calls.clear();
    }

    /** Scripts replies that send {@code start}, then hold until they are released or the client closes. */
    public Hold hold(String start, String rest) {
        Hold hold = new Hold(start, rest);
        script(hold);
        return hold;
    }

    /** Answers a path other than the chat's. Such requests are not among the {@link #calls}. */
    public void route(String path, Script script) {
        routes.put(path, script);
    }

    /** The chat calls that passed the provider's rules since the last script was set, oldest first. */
    public List<ModelCall> calls() {
        return List.copyOf(calls);
    }

    @Override
    public void close() {
        try {
            server.close();
            // The port takes connections until the thread that is blocked on it has left.
            accepting.join();
            for (Socket socket : sockets) {
                socket.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            threads.shutdownNow();
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = server.accept();
                sockets.add(socket);
                threads.execute(() -> serve(socket));
            }
        } catch (IOException closed) {
            // The stub was closed.
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            ModelCall call = new ModelCall(socket, wire);
            threads.execute(call::watchForClose);
            scriptFor(call).answer(call);
            call.end();
        } catch (IOException | InterruptedException | RejectedExecutionException gone) {
            // The client left or the stub was closed, which is what many tests are about.
        } finally {
            sockets.remove(socket);
        }
    }

    private Script scriptFor(ModelCall call) {
        if (!call.header("upgrade").isEmpty()) {
            return status(400, wire.error("This server takes no Upgrade header."));
        } else if (routes.containsKey(call.path())) {
            return routes.get(call.path());
        } else if (!wire.isChat(call.path())) {
            return status(404, "404 page not found");
        } else if (!wire.isAuthorized(call, KEY)) {
            return status(401, wire.error("The API key is wrong or missing."));
        }
        JsonNode body = call.json();
        return ModelRules.complaint(wire, call, body)
                .map(complaint -> status(400, wire.error(complaint)))
                .orElseGet(() -> record(call));
    }

    private synchronized Script record(ModelCall call) {
        calls.add(call);
        return scripts.size() > 1 ? scripts.remove() : scripts.element();
    }

    /** A reply that stops part-way. */
    public static final class Hold implements Script {
        private final String start;
        private final String rest;
        private final CountDownLatch reached = new CountDownLatch(1);
        private final CountDownLatch released = new CountDownLatch(1);
        private volatile ModelCall first;

        /** With an empty {@code start}, not even the headers are sent before the release. */
        public Hold(String start, String rest) {
            this.start = start;
            this.rest = rest;
        }

        /** Waits until a call has been sent the start, and gives that call. */
        public ModelCall awaitHeld() throws InterruptedException {
            if (!reached.await(ModelCall.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new AssertionError("The model was not called.");
            }
            return first;
        }

        /** Lets held calls, and later ones, send the rest and finish. */
        public void release() {
            released.countDown();
        }

        @Override
        public void answer(ModelCall call) throws IOException, InterruptedException {
            if (!start.isEmpty()) {
                call.text(start);
            }
            if (first == null) {
                first = call;
            }
            reached.countDown();
            released.await();
            call.text(rest).finish();
        }
    }
}
