package dev.dashbot.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.server.McpSyncServerExchange;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCMessage;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * JSON-RPC, a message a line. Unlike the SDK's own transport it outlives a broken line, cancels calls, and still answers
 * those that are under way when the input closes.
 */
final class LineTransport implements McpServerTransportProvider {
    /** Each has a thread. An agent makes a few at once. */
    private static final int MAX_CALLS = 256;

    private static final String CANCELLATION = "cancellation";

    /** For calls that were piped in just before the end. Clients wait about as long before they kill a server. */
    private static final int GRACE_SECONDS = 5;

    private final ExecutorService threads = Executors.newCachedThreadPool(new DaemonThreads("mcp"));
    private final Map<Object, Cancellation> running = new ConcurrentHashMap<>();
    private final McpJsonMapper mapper = new JacksonMcpJsonMapper(JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build());
    private final OutputStream output;
    private @Nullable McpServerSession session;

    LineTransport(OutputStream output) {
        this.output = output;
    }

    /** Fires when the client cancels the call, or has gone. */
    static Cancellation cancellation(McpSyncServerExchange exchange) {
        return exchange.transportContext().get(CANCELLATION) instanceof Cancellation own ? own : new Cancellation();
    }

    McpJsonMapper mapper() {
        return mapper;
    }

    /** Blocks until the input closes and the calls have ended. */
    void serve(InputStream input) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(input, UTF_8));
        try {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.isBlank()) {
                    parse(line).ifPresent(this::receive);
                }
            }
        } finally {
            threads.shutdown();
            awaitCalls();
            running.values().forEach(Cancellation::cancel);
            awaitCalls();
        }
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(new Outlet());
    }

    @Override
    public Mono<Void> notifyClients(String method, Object params) {
        return requireNonNull(session).sendNotification(method, params);
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    private Optional<JSONRPCMessage> parse(String line) {
        try {
            return Optional.of(McpSchema.deserializeJsonRpcMessage(mapper, line));
        } catch (IOException | RuntimeException broken) {
            Optional<JsonNode> json = Json.parse(line);
            refuse(
                    json.map(message -> message.get("id")).orElse(null),
                    json.isEmpty() ? McpSchema.ErrorCodes.PARSE_ERROR : McpSchema.ErrorCodes.INVALID_REQUEST,
                    "This line is no JSON-RPC message. Send one JSON object a line.");
            return Optional.empty();
        }
    }

    private void receive(JSONRPCMessage message) {
        if (message instanceof McpSchema.JSONRPCRequest request
                && request.method().equals(McpSchema.METHOD_TOOLS_CALL)) {
            if (running.size() >= MAX_CALLS) {
                refuse(
                        Json.tree(request.id()),
                        McpSchema.ErrorCodes.INTERNAL_ERROR,
                        Problem.busy(MAX_CALLS + " tool calls at once").detail());
                return;
            }
            Cancellation cancellation = new Cancellation();
            running.put(request.id(), cancellation);
            threads.execute(() -> handle(request, cancellation)
                    .doFinally(signal -> running.remove(request.id(), cancellation))
                    .subscribe());
        } else if (message instanceof McpSchema.JSONRPCNotification notice
                && notice.method().equals("notifications/cancelled")) {
            if (notice.params() instanceof Map<?, ?> params) {
                Optional.ofNullable(params.get("requestId")).map(running::get).ifPresent(Cancellation::cancel);
            }
        } else {
            handle(message, new Cancellation()).subscribe();
        }
    }

    private void refuse(@Nullable JsonNode id, int code, String message) {
        ObjectNode answer = Json.object().put("jsonrpc", "2.0");
        answer.set("id", id);
        answer.putObject("error").put("code", code).put("message", message);
        write(answer);
    }

    private Mono<Void> handle(JSONRPCMessage message, Cancellation cancellation) {
        McpTransportContext context = McpTransportContext.create(Map.of(CANCELLATION, cancellation));
        return requireNonNull(session)
                .handle(message)
                .contextWrite(given -> given.put(McpTransportContext.KEY, context))
                .onErrorComplete();
    }

    private void awaitCalls() {
        try {
            threads.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void write(Object message) {
        try {
            output.write(mapper.writeValueAsBytes(message));
            output.write('\n');
            output.flush();
        } catch (IOException clientHasGone) {
            running.values().forEach(Cancellation::cancel);
        }
    }

    private final class Outlet implements McpServerTransport {
        @Override
        public Mono<Void> sendMessage(JSONRPCMessage message) {
            return Mono.fromRunnable(() -> {
                if (!isUnwanted(message)) {
                    write(message);
                }
            });
        }

        @Override
        public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
            return mapper.convertValue(data, type);
        }

        @Override
        public Mono<Void> closeGracefully() {
            return Mono.empty();
        }

        /** The protocol leaves a cancelled call without an answer. */
        private boolean isUnwanted(JSONRPCMessage message) {
            return message instanceof McpSchema.JSONRPCResponse response
                    && Optional.ofNullable(response.id())
                            .map(running::get)
                            .filter(Cancellation::isCancelled)
                            .isPresent();
        }
    }
}
