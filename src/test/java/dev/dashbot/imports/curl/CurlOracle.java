package dev.dashbot.imports.curl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Network;
import dev.dashbot.imports.Imported;
import dev.dashbot.send.Sender;
import dev.dashbot.testing.RawServer;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends a command to one loopback server twice: by bash and real curl, and by importing it. */
final class CurlOracle implements AutoCloseable {
    private static final Pattern OWN_HEADER = Pattern.compile(
            "user-agent: (curl|Dashbot)/.*|accept: \\*/\\*|(accept-encoding|connection|content-length|expect):.*");
    private static final Pattern BOUNDARY = Pattern.compile("boundary=(\\S+)");
    private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");

    private final List<String> received = new CopyOnWriteArrayList<>();
    private final RawServer server;
    private final Path folder;

    CurlOracle() throws IOException {
        server = new RawServer(this::record);
        folder = Files.createTempDirectory("curl-oracle");
        // However a command is misread, curl connects to this server and nothing else.
        Files.writeString(folder.resolve(".curlrc"), "connect-to = \"::" + server.host() + "\"\n");
    }

    static void assumeInstalled() {
        List<String> path = List.of(System.getenv("PATH").split(File.pathSeparator, -1));
        for (String program : List.of("bash", "curl")) {
            assumeTrue(path.stream().anyMatch(bin -> Files.isExecutable(Path.of(bin, program))), "needs " + program);
        }
    }

    String host() {
        return server.host();
    }

    List<String> sentByCurl(String script) throws IOException, InterruptedException {
        received.clear();
        Files.writeString(folder.resolve("script"), script + "\n");
        String output = run("bash", "script");
        assertThat(received).as("what curl sent; it said: %s", output).isNotEmpty();
        return List.copyOf(received);
    }

    List<String> sentByDashbot(String paste) {
        received.clear();
        Imported imported = new CurlImporter().read(paste);
        Sender sender = new Sender(
                Network.of(Map.of()),
                id -> imported.attachments().stream()
                        .filter(file -> file.id().equals(id))
                        .findFirst());
        Variables variables = Variables.of(imported.variables());
        for (Request request : imported.requests()) {
            assertThat(new Filler(variables).fill(request.url()))
                    .matches("(?s)" + Pattern.quote(server.url()) + "([/?].*)?");
            assertThat(sender.send(request, variables, new Cancellation())
                            .exchange()
                            .error())
                    .isNull();
        }
        return List.copyOf(received);
    }

    String run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().putAll(Map.of("CURL_HOME", folder.toString(), "LC_ALL", "C.UTF-8"));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }

    @Override
    public void close() throws IOException {
        server.close();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private void record(Socket socket) throws IOException {
        List<String> head = RawServer.readHead(socket).strip().lines().toList();
        List<String> headers =
                head.stream().skip(1).map(CurlOracle::normaliseHeader).toList();
        if (headers.contains("expect: 100-continue")) {
            RawServer.write(socket, "HTTP/1.1 100 Continue\r\n\r\n");
        }
        int length = headers.stream()
                .filter(header -> header.startsWith("content-length: "))
                .mapToInt(header -> Integer.parseInt(header.substring("content-length: ".length())))
                .sum();
        String body = new String(socket.getInputStream().readNBytes(length), ISO_8859_1);
        received.add(describe(head.get(0), headers, body));
        RawServer.write(socket, "HTTP/1.1 200 OK\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
    }

    /** Leaves out what each client chooses: its own headers, their order, the boundary, and the case of escapes in the target. */
    private static String describe(String requestLine, List<String> headers, String body) {
        String head = headers.stream()
                .filter(OWN_HEADER.asMatchPredicate().negate())
                .sorted(Comparator.comparing(header -> header.substring(0, header.indexOf(':'))))
                .collect(Collectors.joining("\n"));
        String line =
                ESCAPE.matcher(requestLine).replaceAll(escape -> escape.group().toUpperCase(Locale.ROOT));
        String request = line + "\n" + head + "\n\n" + body;
        Matcher boundary = BOUNDARY.matcher(head);
        return boundary.find() ? request.replace(boundary.group(1), "BOUNDARY") : request;
    }

    private static String normaliseHeader(String line) {
        String[] parts = line.split(":", 2);
        return parts[0].toLowerCase(Locale.ROOT) + ": " + parts[1].trim();
    }
}
