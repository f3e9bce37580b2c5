package dev.dashbot.send;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Texts;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Row;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseParserFactory;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.MessageSupport;

/** Speaks HTTP/1.1 on an open socket. Apache's connection class frames the messages, and adds and repeats nothing. */
final class Wire {
    /** Far beyond what servers send, and a bound on what a broken one can make Dashbot hold. */
    private static final Http1Config LIMITS = Http1Config.custom()
            .setMaxLineLength(64 * 1024)
            .setMaxHeaderCount(1000)
            .build();

    private static final int SWITCHING_PROTOCOLS = 101;

    private final DefaultBHttpClientConnection connection;

    Wire(Socket socket) throws IOException {
        Leniency leniency = new Leniency();
        connection = new DefaultBHttpClientConnection(
                LIMITS,
                null,
                UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE),
                leniency,
                null,
                null,
                new DefaultHttpResponseParserFactory(LIMITS, leniency, null));
        connection.bind(socket);
    }

    /** Sends the request under the given request target, and reads the head of the final response. */
    ClassicHttpResponse exchangeHeads(Outgoing request, String requestTarget) throws IOException, HttpException {
        try {
            write(request, requestTarget);
        } catch (IOException ignored) {
            // A server may refuse an upload and hang up while it is written. Its answer is worth more than this error,
            // and reading fails too if there is none.
        }
        ClassicHttpResponse response;
        do {
            response = connection.receiveResponseHeader();
            if (response == null) {
                throw new NoHttpResponseException("the server hung up");
            }
        } while (response.getCode() < 200 && response.getCode() != SWITCHING_PROTOCOLS);
        return response;
    }

    BoundedRead readBody(String method, ClassicHttpResponse response, Function<InputStream, BoundedRead> reader)
            throws IOException, HttpException {
        if (!MessageSupport.canResponseHaveBody(method, response)) {
            return BoundedRead.NOTHING;
        }
        connection.receiveResponseEntity(response);
        return response.getEntity() == null
                ? BoundedRead.NOTHING
                : reader.apply(response.getEntity().getContent());
    }

    /** The headers in order. A value is read as UTF-8 where it is that, else as Latin-1. */
    static List<Row> headers(HttpResponse response) {
        return Arrays.stream(response.getHeaders())
                .map(header -> Row.of(
                        header.getName(),
                        Texts.utf8(header.getValue().getBytes(ISO_8859_1)).orElse(header.getValue())))
                .toList();
    }

    private void write(Outgoing request, String requestTarget) throws IOException, HttpException {
        BasicClassicHttpRequest message = new BasicClassicHttpRequest(request.method(), null, null, requestTarget);
        request.headers().forEach(header -> message.addHeader(header.name(), header.value()));
        connection.sendRequestHeader(message);
        if (request.body() != null) {
            message.setEntity(new ByteArrayEntity(request.body(), null));
            connection.sendRequestEntity(message);
        }
        connection.flush();
    }
}
