package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.RawServer;
import dev.dashbot.testing.TestServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
    private static final String TOKEN = "Authorization: Bearer " + TestServer.TOKEN;
    private static final String UPGRADE =
            "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==";

    @AutoClose
    private static TestServer app;

    @BeforeAll
    static void start(@TempDir Path data) {
        app = new TestServer(data, Map.of("DASHBOT_PROVIDER", "none"), "https://tools.example");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            localhost:1             |                       | true  | 200
            [::1]:1                 | http://[::1]:1        | true  | 200
            tools.example           | https://tools.example | true  | 200
            localhost:1             |                       | false | 401
            localhost:1             | http://localhost:2    | true  | 403
            localhost:1             | null                  | true  | 403
            localhost.other.example |                       | true  | 403
            other.example           | http://other.example  | true  | 403
            192.0.2.1               |                       | true  | 403
            """)
    void holdsRoutesAndTheSocketToTheSameRules(String host, String origin, boolean hasToken, int status)
            throws IOException {
        String headers = "Host: " + host + (origin == null ? "" : "\r\nOrigin: " + origin) + "\r\n"
                + (hasToken ? TOKEN : TOKEN + "x");
        assertThat(head("/api/v1/requests", headers)).startsWith("HTTP/1.1 " + status);
        assertThat(head("/ws", headers + "\r\n" + UPGRADE)).startsWith("HTTP/1.1 " + (status == 200 ? 101 : status));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/requests/",
                "/assets/../api/v1/requests",
                "//api/v1/requests",
                "/health/../api/v1/requests",
                "/%zz",
                "/assets/..%2F..%2Fx.js"
            })
    void refusesOtherSpellingsWithAProblemDocument(String path) throws IOException {
        assertThat(head(path, "Host: localhost")).matches("(?s)HTTP/1.1 40[01].*application/problem\\+json.*");
    }

    @Test
    void theLinkSetsACookieThatScriptsAndOtherSitesCannotUse() {
        assertThat(app.raw("GET", "/?token=wrong", null).header("Set-Cookie")).isNull();
        TestServer.Answer answer = app.raw("GET", "/?token=" + TestServer.TOKEN, null);
        assertThat(answer.header("Location")).isEqualTo("/");
        assertThat(answer.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Strict")
                .doesNotContain(TestServer.TOKEN);
        TestServer.Answer signedIn = app.raw(
                "GET",
                "/api/v1/requests",
                null,
                "Cookie",
                answer.header("Set-Cookie").split(";", 2)[0]);
        assertThat(signedIn.status()).isEqualTo(200);
        assertThat(signedIn.header("Content-Security-Policy")).startsWith("default-src 'none'");
    }

    @Test
    void letsAnAllowedOriginPreflightWithoutAToken() {
        TestServer.Answer answer = app.raw("OPTIONS", "/api/v1/requests", null, "Origin", "https://tools.example");
        assertThat(answer.status()).isEqualTo(204);
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("https://tools.example");
    }

    @Test
    void declinesToCompressASocket() throws IOException {
        assertThat(head(
                        "/ws",
                        "Host: localhost\r\nSec-WebSocket-Extensions: permessage-deflate\r\n" + TOKEN + "\r\n"
                                + UPGRADE))
                .startsWith("HTTP/1.1 101")
                .doesNotContain("deflate");
    }

    @Test
    void answersTheHealthCheckToAnyone() {
        assertThat(app.raw("GET", "/health", null).status()).isEqualTo(200);
    }

    @Test
    void refusesAnOversizedUploadBeforeReadingIt() throws IOException {
        assertThat(answer(
                        "POST /api/v1/attachments",
                        "Host: localhost\r\nContent-Length: 70000000\r\nExpect: 100-continue\r\n" + TOKEN))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void aClientThatSendsAllOfAnOversizedUploadFirstStillGetsItsAnswer() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url()).getPort())) {
            RawServer.write(
                    socket,
                    "POST /api/v1/imports HTTP/1.1\r\nHost: localhost\r\nContent-Length: 70000000\r\n" + TOKEN
                            + "\r\n\r\n");
            byte[] million = new byte[1_000_000];
            for (int part = 0; part < 70; part++) {
                socket.getOutputStream().write(million);
            }
            assertThat(RawServer.readHead(socket)).startsWith("HTTP/1.1 413");
        }
    }

    private static String head(String path, String headers) throws IOException {
        return answer("GET " + path, headers);
    }

    private static String answer(String line, String headers) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url()).getPort())) {
            RawServer.write(socket, line + " HTTP/1.1\r\n" + headers + "\r\n\r\n");
            return RawServer.readHead(socket);
        }
    }
}
