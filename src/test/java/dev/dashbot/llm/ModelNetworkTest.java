package dev.dashbot.llm;

import static dev.dashbot.testing.ModelStub.reply;
import static dev.dashbot.testing.ModelStub.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.ModelCall;
import dev.dashbot.testing.ModelStub;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelNetworkTest {
    /** Reserved never to resolve. These tests reach it only through a proxy of their own. */
    private static final String REMOTE = "models.invalid";

    @EveryProvider
    void saysThatTheServerIsNotRunning(String provider) {
        try (Rig rig = new Rig(provider)) {
            rig.stub.close();

            assertThat(rig.failure("not_running")).contains(rig.stub.origin());
            assertThat(rig.waits).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"https, tls", "http, wrong_url"})
    void tellsWhenTheServerSpeaksAnotherProtocol(String scheme, String code) throws Exception {
        try (Rig rig = new Rig("openai");
                ServerSocket server = listen()) {
            Future<String> greeter = serveOnce(server, "SSH-2.0-Something\r\n".repeat(20));
            rig.environment.put("DASHBOT_MODEL_URL", scheme + "://127.0.0.1:" + server.getLocalPort());

            rig.failure(code);
            greeter.cancel(true);
        }
    }

    @Test
    void goesThroughAProxyWithItsCredentials() throws Exception {
        try (Rig rig = new Rig("openai")) {
            rig.environment.put("DASHBOT_MODEL_URL", "http://" + REMOTE + "/v1");
            rig.environment.put("http_proxy", rig.stub.origin().replace("//", "//ann:pass@"));
            rig.stub.script(status(407, "", "Proxy-Authenticate: Basic realm=\"office\""), reply("Hi"));

            assertThat(rig.complete().text()).isEqualTo("Hi");
            ModelCall call = rig.stub.calls().get(1);
            assertThat(call.target()).isEqualTo("http://" + REMOTE + "/v1/chat/completions");
            assertThat(call.header("proxy-authorization")).isEqualTo("Basic YW5uOnBhc3M=");
        }
    }

    @Test
    void blamesTheProxyForARefusedTunnelAndShowsItNoKey() throws Exception {
        try (Rig rig = new Rig("openai");
                ServerSocket proxy = listen()) {
            Future<String> received = serveOnce(proxy, "HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n");
            rig.environment.put("DASHBOT_MODEL_URL", "https://" + REMOTE + "/v1");
            rig.environment.put("https_proxy", "http://127.0.0.1:" + proxy.getLocalPort());

            assertThat(rig.failure("proxy")).contains("403");
            assertThat(received.get()).startsWith("CONNECT " + REMOTE + ":443").doesNotContain(ModelStub.KEY);
        }
    }

    @Test
    void letsASocksProxyResolveTheHost() throws Exception {
        try (Rig rig = new Rig("openai");
                ServerSocket proxy = listen()) {
            String noAuthenticationThenNotAllowed = "\5\0" + "\5\2\0\1";
            Future<String> received = serveOnce(proxy, noAuthenticationThenNotAllowed);
            rig.environment.put("DASHBOT_MODEL_URL", "http://" + REMOTE + "/v1");
            rig.environment.put("all_proxy", "socks5://127.0.0.1:" + proxy.getLocalPort());

            rig.failure("proxy");
            assertThat(received.get()).contains(REMOTE);
        }
    }

    @Test
    void loopbackIsNeverProxied() throws Exception {
        try (Rig rig = new Rig("openai");
                ModelStub proxy = new ModelStub("openai")) {
            rig.environment.put("all_proxy", proxy.origin());
            rig.complete();

            assertThat(proxy.calls()).isEmpty();
        }
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    }

    /** Sends the answer to the first client, and gives all that the client sent. */
    private static Future<String> serveOnce(ServerSocket server, String answer) {
        FutureTask<String> task = new FutureTask<>(() -> {
            ByteArrayOutputStream received = new ByteArrayOutputStream();
            try (Socket client = server.accept()) {
                client.getOutputStream().write(answer.getBytes(StandardCharsets.ISO_8859_1));
                client.shutdownOutput();
                client.getInputStream().transferTo(received);
            } catch (IOException reset) {
                // A reset is one way to close.
            }
            return received.toString(StandardCharsets.ISO_8859_1);
        });
        new Thread(task).start();
        return task;
    }
}
