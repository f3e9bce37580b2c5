package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.store.Store;
import dev.dashbot.testing.TestPostgres;
import dev.dashbot.testing.TestServer;
import dev.dashbot.testing.TestSocket;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class TeamTest {
    @TempDir
    Path data;

    @Test
    void cancelsASendThatAnotherServerRuns() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                TestServer first = server(TestPostgres.shared(), "first");
                TestServer second = server(TestPostgres.shared(), "second")) {
            Request request = first.create(Request.builder().url("http://127.0.0.1:" + silent.getLocalPort()));
            CompletableFuture<Exchange> sending = CompletableFuture.supplyAsync(() -> first.send(request));
            try (Socket unused = silent.accept()) {
                assertThat(second.ok("POST", "/requests/" + request.id() + "/cancel", null)
                                .path("cancelled")
                                .asInt())
                        .isOne();
                assertThat(sending.join().error().toString()).contains("CANCELLED");
            }
        }
    }

    @Test
    void refusesCallsWhileTheDatabaseIsAwayAndThenGoesOn() throws Exception {
        try (TestPostgres postgres = new TestPostgres();
                TestServer first = server(postgres, "first");
                TestServer second = server(postgres, "second");
                TestSocket watcher = second.socket()) {
            watcher.awaitChange("request", first.create(Request.builder()).id());

            String[] scraper = {
                "Authorization",
                "Bearer " + first.store().write(tables -> tables.accessTokens().create("prometheus", true))
            };
            first.raw("GET", "/metrics", null, scraper);

            postgres.stop();
            for (String method : new String[] {"GET", "POST", "GET"}) {
                TestServer.Answer refusal = first.call(method, "/requests", method.equals("GET") ? null : "{}");
                assertThat(refusal.status() + " " + refusal.code()).isEqualTo("503 database_unavailable");
            }
            assertThat(first.raw("GET", "/ready", null).code()).isEqualTo("database_unavailable");
            assertThat(first.raw("GET", "/metrics", null, scraper).status()).isEqualTo(200);
            assertThatThrownBy(() -> server(postgres, "third")).hasMessageContaining("PostgreSQL is running");

            postgres.start();
            watcher.awaitChange("request", first.create(Request.builder()).id());
            assertThat(first.raw("GET", "/ready", null).status()).isEqualTo(200);
        }
    }

    @Test
    void aCookieFromOneServerOpensAnotherUntilAThirdProcessRevokesItsToken() {
        try (Store command = TestPostgres.shared().store(data);
                TestServer first = server(TestPostgres.shared(), "first");
                TestServer second = server(TestPostgres.shared(), "second")) {
            String token = command.write(tables -> tables.accessTokens().create("laptop", false));
            String cookie = first.raw("GET", "/?token=" + token, null)
                    .header("Set-Cookie")
                    .split(";", 2)[0];
            try (TestSocket socket = second.socket(token)) {
                assertThat(second.raw("GET", "/api/v1/requests", null, "Cookie", cookie)
                                .status())
                        .isEqualTo(200);

                command.write(tables -> tables.accessTokens().revoke("laptop"));

                assertThat(second.raw("GET", "/api/v1/requests", null, "Cookie", cookie)
                                .status())
                        .isEqualTo(401);
                assertThat(socket.awaitClose()).isEqualTo(1008);
            }
        }
    }

    private TestServer server(TestPostgres postgres, String folder) {
        return new TestServer(
                data.resolve(folder),
                Map.of(
                        "DASHBOT_PROVIDER",
                        "none",
                        "DASHBOT_PUBLIC_URL",
                        "https://dashbot.example",
                        "DASHBOT_DB",
                        postgres.url(data)));
    }
}
