package dev.dashbot.send;

import static dev.dashbot.send.Sends.to;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.testing.RawServer;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.SendSettings;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFailureTest {
    private final Sends sends = new Sends();

    @Test
    void namesAClosedPort() throws IOException {
        RawServer closed = new RawServer(socket -> {});
        closed.close();
        Exchange.Failure error = sends.send(to(closed.url())).error();
        assertThat(error.code()).isEqualTo(Exchange.Code.CONNECTION);
        assertThat(error.message()).contains(closed.host(), "running");
    }

    /** A malformed address fails as an unknown name does, with no query to a name server. */
    @Test
    void namesAHostThatIsNotFound() {
        assertThat(sends.send(to("http://[1:2]/")).error().code()).isEqualTo(Exchange.Code.DNS);
    }

    @ParameterizedTest
    @CsvSource({"'',without an answer", "'SSH-2.0\r\n',not valid HTTP"})
    void neverSendsAgain(String answer, String cause) throws IOException {
        try (RawServer server = answering(answer, socket -> {})) {
            assertThat(sends.send(to(server.url())).error().message()).contains(cause);
            assertThat(server.connections()).isEqualTo(1);
        }
    }

    @Test
    void keepsWhatCameOfABrokenBody() throws IOException {
        try (RawServer server = answering("HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nhalf", socket -> {})) {
            Exchange exchange = sends.send(to(server.url()));
            assertThat(exchange.response().body()).isEqualTo("half");
            assertThat(exchange.error().code()).isEqualTo(Exchange.Code.CONNECTION);
        }
    }

    @Test
    void endsAtTheTimeOut() throws IOException {
        try (RawServer server = answering("", RawServer::awaitClose)) {
            assertThat(sends.send(to(server.url()).settings(new SendSettings(50, true, true)))
                            .error()
                            .code())
                    .isEqualTo(Exchange.Code.TIMEOUT);
        }
    }

    @Test
    void cancellingClosesTheConnection() throws Exception {
        CountDownLatch closed = new CountDownLatch(1);
        try (RawServer server = answering("", socket -> {
            sends.cancellation.cancel();
            RawServer.awaitClose(socket);
            closed.countDown();
        })) {
            assertThat(sends.send(to(server.url())).error().code()).isEqualTo(Exchange.Code.CANCELLED);
            closed.await();
        }
    }

    /** Once more was written than the sockets buffer, the client has read the first events. */
    @Test
    void keepsWhatAnEndlessEventStreamSent() throws IOException {
        try (RawServer server = answering("HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\n\r\n", socket -> {
            RawServer.write(socket, "data: tick\n\n".repeat(4_000_000));
            sends.cancellation.cancel();
            RawServer.awaitClose(socket);
        })) {
            Exchange exchange = sends.send(to(server.url()));
            assertThat(exchange.response().body().lines().findFirst()).contains("data: tick");
            assertThat(exchange.error()).isNull();
            assertThat(exchange.warnings()).singleElement().asString().contains("still open");
        }
    }

    private static RawServer answering(String answer, RawServer.Handler afterwards) throws IOException {
        return new RawServer(socket -> {
            RawServer.readHead(socket);
            RawServer.write(socket, answer);
            afterwards.handle(socket);
        });
    }
}
