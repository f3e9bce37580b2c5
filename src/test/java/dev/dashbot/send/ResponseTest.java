package dev.dashbot.send;

import static dev.dashbot.send.Sends.to;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.dashbot.base.Limits;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.RawServer;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseTest {
    private static final byte[] HELLO = "hello".getBytes(UTF_8);

    @AutoClose
    private final ApiStub api = new ApiStub();

    private final Sends sends = new Sends();

    static Stream<Arguments> packings() throws IOException {
        return Stream.of(
                Arguments.of("GZIP", gzip(HELLO)),
                Arguments.of("deflate", deflate(false)),
                Arguments.of("deflate", deflate(true)),
                Arguments.of("br", HexFormat.of().parseHex("0b028068656c6c6f03")),
                Arguments.of("zstd", Zstd.compress(HELLO)),
                Arguments.of("deflate, gzip", gzip(deflate(false))));
    }

    @ParameterizedTest
    @MethodSource("packings")
    void unpacksTheBody(String encoding, byte[] packed) {
        Exchange exchange = answered(packed, "Content-Encoding", encoding).exchange();
        assertThat(exchange.response().body()).isEqualTo("hello");
        assertThat(exchange.response().size()).isEqualTo(5);
        assertThat(exchange.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "br", "zstd", "compress"})
    void keepsABodyThatCannotBeUnpacked(String encoding) {
        Exchange exchange = answered(HELLO, "Content-Encoding", encoding).exchange();
        assertThat(exchange.response().body()).isEqualTo("hello");
        assertThat(exchange.warnings()).singleElement().asString().contains(encoding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/plain; CHARSET="windows-1253" | windows-1253 | αβ
            application/json                   | UTF-8        | "é✅"
            application/json                   | UTF-16       | "é✅"
            text/plain; charset=nonsense       | UTF-8        | é
            text/html                          | windows-1252 | é€
            application/xml                    | Shift_JIS    | <?xml version="1.0" encoding="Shift_JIS"?><a>日本</a>
            """)
    void decodesByTheDeclaredCharset(String type, String charset, String text) {
        assertThat(answered(text.getBytes(Charset.forName(charset)), "Content-Type", type)
                        .exchange()
                        .response()
                        .body())
                .isEqualTo(text);
    }

    @Test
    void keepsABinaryBodyAsBytes() {
        byte[] bytes = {1, 0, -1};
        Sender.Result result = answered(bytes);
        assertThat(result.exchange().response().binary()).isTrue();
        assertThat(result.exchange().response().body()).isEmpty();
        assertThat(result.body()).isEqualTo(bytes);
    }

    @Test
    void showsTheFirstTwoMebibytesAndKeepsSixtyFour() throws IOException {
        Sender.Result result =
                answered(gzip("€".repeat(Limits.MAX_BYTES / 3 + 10).getBytes(UTF_8)), "Content-Encoding", "gzip");
        assertThat(result.body().length).isEqualTo(Limits.MAX_BYTES);
        assertThat(result.exchange().response().body().length()).isEqualTo(BodyText.SHOWN_BYTES / 3);
        assertThat(result.exchange().response().bodyTruncated()).isTrue();
        assertThat(result.exchange().warnings()).singleElement().asString().contains("64 MiB");
    }

    @Test
    void skipsInterimResponsesAndKeepsHeadersAsTheyCame() throws IOException {
        try (RawServer server = new RawServer(socket -> {
            RawServer.readHead(socket);
            RawServer.write(
                    socket,
                    "HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 299 Fine\r\nx-A: é\r\nX-a: 2\r\n\r\nuntil the end");
        })) {
            Exchange.Response response = sends.send(to(server.url())).response();
            assertThat(response.statusText()).isEqualTo("Fine");
            assertThat(response.headers()).containsExactly(Row.of("x-A", "é"), Row.of("X-a", "2"));
            assertThat(response.body()).isEqualTo("until the end");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Content-Length: 2\r\nContent-Length: 2, 2",
                "Transfer-Encoding: identity",
                "Content-Length: many",
                "not a header"
            })
    void readsASloppyResponse(String headers) throws IOException {
        try (RawServer server = new RawServer(socket -> {
            RawServer.readHead(socket);
            RawServer.write(socket, "HTTP/1.1 200 OK\r\n" + headers + "\r\n\r\nok");
        })) {
            assertThat(sends.send(to(server.url())).response().body()).isEqualTo("ok");
        }
    }

    private Sender.Result answered(byte[] body, String... headers) {
        api.answer((request, exchange) -> ApiStub.respond(exchange, 200, body, headers));
        return sends.result(to(api.url()));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packing = new GZIPOutputStream(packed)) {
            packing.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] deflate(boolean isBare) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packing =
                new DeflaterOutputStream(packed, new Deflater(Deflater.DEFAULT_COMPRESSION, isBare))) {
            packing.write(HELLO);
        }
        return packed.toByteArray();
    }
}
