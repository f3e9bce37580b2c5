package dev.dashbot.send;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.hc.core5.http.ContentLengthStrategy;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpMessage;
import org.apache.hc.core5.http.ParseException;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.http.message.LazyLaxLineParser;
import org.apache.hc.core5.util.CharArrayBuffer;

/** Reads a sloppy response as far as it can be read. People turn to an API client just when a server misbehaves. */
final class Leniency extends LazyLaxLineParser implements ContentLengthStrategy {
    /** A line that is no header is shown as a name with no value. */
    @Override
    public Header parseHeader(CharArrayBuffer line) {
        try {
            return super.parseHeader(line);
        } catch (ParseException notAHeader) {
            return new BasicHeader(line.toString(), "");
        }
    }

    /** Repeated framing headers count once. With none that makes sense, the body runs until the server hangs up. */
    @Override
    public long determineLength(HttpMessage message) {
        if (values(message, "Transfer-Encoding").anyMatch("chunked"::equalsIgnoreCase)) {
            return CHUNKED;
        }
        return values(message, "Content-Length")
                .filter(value -> value.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(UNDEFINED);
    }

    private static Stream<String> values(HttpMessage message, String name) {
        return Arrays.stream(message.getHeaders(name))
                .flatMap(header -> Arrays.stream(header.getValue().split(",")))
                .map(String::strip);
    }
}
