package dev.dashbot.send;

import static dev.dashbot.send.Sends.to;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.RawServer;
import dev.dashbot.testing.SelfSigned;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.SendSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsAndProxyTest {
    private static final SendSettings UNCHECKED = new SendSettings(30_000, true, false);

    private static SSLContext selfSigned;

    @AutoClose
    private ApiStub secure;

    private final Sends sends = new Sends();

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        selfSigned = SelfSigned.context(folder);
    }

    @BeforeEach
    void startServer() throws IOException {
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(selfSigned));
        secure = new ApiStub(server);
    }

    @Test
    void refusesASelfSignedCertificateUnlessChecksAreOff() {
        Exchange.Failure error = sends.send(to("https://" + secure.host())).error();
        assertThat(error.code()).isEqualTo(Exchange.Code.TLS);
        assertThat(error.message()).contains("self-signed", "switch off");
        assertThat(secure.received()).isEmpty();
        assertThat(sends.send(to("https://" + secure.host()).settings(UNCHECKED))
                        .response()
                        .timings()
                        .tlsMs())
                .isPositive();
    }

    @Test
    void holdsATrustedCertificateToItsName() throws Exception {
        SSLContext usual = SSLContext.getDefault();
        SSLContext.setDefault(selfSigned);
        try {
            assertThat(sends.send(to("https://" + secure.host().replace("127.0.0.1", "localhost")))
                            .response()
                            .status())
                    .isEqualTo(200);
            assertThat(sends.send(to("https://" + secure.host())).error().message())
                    .contains("not valid for it");
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    @Test
    void sendsPlainHttpThroughTheProxyUnlessExempt() {
        try (ApiStub proxy = new ApiStub();
                ApiStub api = new ApiStub()) {
            sends.environment.put("http_proxy", "http://u:p@" + proxy.host());
            sends.send(to(api.url() + "/a?b"));
            assertThat(proxy.last().target()).isEqualTo(api.url() + "/a?b");
            assertThat(proxy.last().header("proxy-authorization")).isEqualTo("Basic dTpw");
            sends.environment.put("no_proxy", "127.0.0.1");
            sends.send(to(api.url()));
            assertThat(api.last().headers()).doesNotContainKey("proxy-authorization");
        }
    }

    @Test
    void tunnelsHttpsAndKeepsTheProxysCredentialsFromTheApi() throws Exception {
        CompletableFuture<String> head = new CompletableFuture<>();
        try (RawServer proxy = new RawServer(socket -> {
            head.complete(RawServer.readHead(socket));
            RawServer.write(socket, "HTTP/1.1 200 OK\r\n\r\n");
            relay(socket);
        })) {
            sends.environment.put("HTTPS_PROXY", "u:p@" + proxy.host());
            assertThat(sends.send(to("https://" + secure.host()).settings(UNCHECKED))
                            .error())
                    .isNull();
            assertThat(head.get())
                    .startsWith("CONNECT " + secure.host() + " HTTP/1.1")
                    .contains("Basic dTpw");
            assertThat(secure.last().headers()).doesNotContainKey("proxy-authorization");
        }
    }

    @Test
    void tunnelsThroughSocks() throws Exception {
        CompletableFuture<String> said = new CompletableFuture<>();
        try (RawServer proxy = new RawServer(socket -> {
            socket.getOutputStream().write(new byte[] {5, 2, 1, 0, 5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
            said.complete(HexFormat.of().formatHex(socket.getInputStream().readNBytes(25)));
            relay(socket);
        })) {
            sends.environment.put("all_proxy", "socks5://u:p@" + proxy.host());
            assertThat(sends.send(to("https://" + secure.host()).settings(UNCHECKED))
                            .error())
                    .isNull();
            assertThat(said.get())
                    .startsWith("05020002" + "0101750170" + "0501000309"
                            + HexFormat.of().formatHex("127.0.0.1".getBytes(UTF_8)));
        }
    }

    @Test
    void saysThatTheProxyRefused() throws IOException {
        try (RawServer proxy = new RawServer(socket -> {
            RawServer.readHead(socket);
            RawServer.write(socket, "HTTP/1.1 407 Who\r\n\r\n");
        })) {
            sends.environment.put("https_proxy", proxy.url());
            assertThat(sends.send(to("https://" + secure.host())).error().message())
                    .contains("proxy " + proxy.host(), "407");
        }
    }

    private void relay(Socket client) throws IOException {
        try (Socket server = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(secure.url()).getPort())) {
            new Thread(() -> pump(server, client)).start();
            pump(client, server);
        }
    }

    private static void pump(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException closed) {
            // Either side may hang up first.
        }
    }
}
