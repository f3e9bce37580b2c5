package dev.dashbot.oauth2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Json;
import dev.dashbot.testing.RawServer;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CodeFlowTest extends OAuth2Rig {
    @Test
    void computesTheChallengeOfRfc7636() {
        assertThat(Pkce.challenge("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"))
                .isEqualTo("E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM");
    }

    @Test
    void signsInWithPkceAndASingleUseState() {
        Auth auth =
                auth("grant", "authorization_code", "authorizationUrl", provider.url() + "/a?prompt=login&state=old");
        Flow flow = begin(auth);
        assertThat(flow.url())
                .startsWith(provider.url() + "/a?prompt=login&response_type=code&client_id=shop&")
                .doesNotContain("zq-", "state=old");
        assertThat(app.raw("GET", "/oauth2/callback?state=wrong&code=c", null).status())
                .isEqualTo(400);
        assertThat(current(flow).status()).isEqualTo(Flow.Status.WAITING);

        assertThat(comeBack(flow, "code=a%2Fb").text()).contains("Signed in").doesNotContain("zq-");
        assertThat(comeBack(flow, "code=again").status()).isEqualTo(400);
        assertThat(current(flow).status()).isEqualTo(Flow.Status.DONE);
        assertThat(posted("code")).containsExactly("a/b");
        assertThat(posted("redirect_uri")).containsExactly(app.url() + "/oauth2/callback");
        assertThat(Pkce.challenge(posted("code_verifier").get(0))).isEqualTo(parameter(flow, "code_challenge"));
        assertThat(sent(auth)).isEqualTo("Bearer zq-access");
        assertThat(sent(auth("grant", "authorization_code", "authorizationUrl", provider.url() + "/a?audience=b")))
                .contains("sign in");
    }

    @Test
    void showsARefusalEscaped() {
        Flow flow = begin(redirectingTo(""));
        assertThat(comeBack(flow, "error=access_denied&error_description=%3Cb%3Eno")
                        .text())
                .contains("access_denied (&lt;b&gt;no)");
        assertThat(current(flow).code()).isEqualTo(Flow.Code.REFUSED);
    }

    @Test
    void listensOnAnotherLoopbackAddress() throws Exception {
        int port = freePort();
        String url = "http://localhost:" + port + "/back";
        Flow first = begin(redirectingTo(url));
        Flow flow = begin(redirectingTo(url));
        assertThat(current(first).code()).isEqualTo(Flow.Code.CANCELLED);
        assertThat(visit(url + "/other").statusCode()).isEqualTo(404);
        assertThat(visit(url + "?code=c&state=" + parameter(flow, "state")).body())
                .contains("Signed in");
        assertThat(posted("redirect_uri")).containsExactly(url);
        assertThat(current(flow).status()).isEqualTo(Flow.Status.DONE);
        awaitClosed(port);
    }

    @Test
    void closesTheListenerOnCancelAndTimeOut() throws Exception {
        int port = freePort();
        Auth auth = redirectingTo("http://127.0.0.1:" + port);
        assertThat(cancel(begin(auth)).code()).isEqualTo(Flow.Code.CANCELLED);
        assertClosed(port);

        Flow flow = begin(auth);
        time.pass(179);
        assertThat(current(flow).status()).isEqualTo(Flow.Status.WAITING);
        time.pass(1);
        assertThat(ended(flow).code()).isEqualTo(Flow.Code.TIMEOUT);
        assertClosed(port);
        assertThat(comeBack(flow, "code=late").status()).isEqualTo(400);
        assertThat(provider.received()).isEmpty();
    }

    @Test
    void saysWhyARedirectUrlCannotBeUsed() {
        assertThat(begin(redirectingTo(api.url() + "/back")).code()).isEqualTo(Flow.Code.PORT_BUSY);
        for (String url : new String[] {"https://app.example/back", "myapp://back", "https://127.0.0.1/back"}) {
            Flow flow = begin(redirectingTo(url));
            assertThat(flow.code()).isEqualTo(Flow.Code.UNUSABLE_REDIRECT);
            assertThat(flow.message()).contains(app.url() + "/oauth2/callback");
        }
        assertThat(begin(redirectingTo(app.url().replace("127.0.0.1", "localhost") + "/oauth2/callback"))
                        .status())
                .isEqualTo(Flow.Status.WAITING);
    }

    @Test
    void opensOnlyWebPages() {
        Flow flow = begin(auth("grant", "authorization_code", "authorizationUrl", "javascript:alert(1)"));
        assertThat(flow.code()).isEqualTo(Flow.Code.INVALID_AUTH);
        assertThat(flow.url()).isEmpty();
    }

    @Test
    void comesBackToTheOriginOfAProxy() {
        restart(Map.of("DASHBOT_PROVIDER", "none"), "https://tools.example");
        TestServer.Answer answer = app.raw(
                "POST",
                "/api/v1/oauth2/flows",
                Map.of("auth", Json.tree(redirectingTo(""))),
                "Authorization",
                "Bearer " + TestServer.TOKEN,
                "Origin",
                "https://tools.example",
                "Sec-Fetch-Site",
                "same-origin");
        assertThat(parameter(Json.read(answer.json(), Flow.class), "redirect_uri"))
                .isEqualTo("https://tools.example/oauth2/callback");
    }

    @Test
    void keepsTheHostCheckOnTheCallback() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url()).getPort())) {
            RawServer.write(socket, "GET /oauth2/callback HTTP/1.1\r\nHost: other.example\r\n\r\n");
            assertThat(RawServer.readHead(socket)).startsWith("HTTP/1.1 403");
        }
    }

    private Auth redirectingTo(String url) {
        return auth("grant", "authorization_code", "redirectUrl", url);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** The listener closes just after its page is out. */
    private static void awaitClosed(int port) {
        assertThatThrownBy(() -> {
                    while (!Thread.currentThread().isInterrupted()) {
                        new Socket(InetAddress.getLoopbackAddress(), port).close();
                    }
                })
                .isInstanceOf(SocketException.class);
    }

    private static void assertClosed(int port) {
        assertThatThrownBy(() -> new Socket(InetAddress.getLoopbackAddress(), port).close())
                .isInstanceOf(ConnectException.class);
    }

    private static HttpResponse<String> visit(String url) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
