package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Value;
import java.util.List;
import java.util.stream.Stream;

/** The habits of libcurl, which the command, PHP and C share. */
final class Libcurl {
    private Libcurl() {}

    /** An empty body makes a POST one that has a length, and that a redirect can turn into a GET. */
    static Call withBodyOnPost(Call call) {
        if (call.hasBody() || !call.method().equals("POST")) {
            return call;
        }
        List<Chunk> empty = List.of(new Chunk.Text(Value.EMPTY));
        return new Call(call.method(), call.url(), call.headers(), empty, List.of(), call.digest(), call.settings());
    }

    static boolean impliesMethod(Call call) {
        return call.method().equals(call.hasBody() ? "POST" : "GET");
    }

    static boolean isBareHead(Call call) {
        return call.method().equals("HEAD") && !call.hasBody();
    }

    /** It takes any call with a body for a POST, and would drop the body of a PUT after a 301 or 302. */
    static boolean keepsBodyOnRedirect(Call call) {
        return call.settings().followRedirects() && call.hasBody() && !impliesMethod(call);
    }

    /** "Name;" sends an empty header, and "Name:" keeps libcurl from adding its own. */
    static List<Value> headerLines(Call call) {
        Stream<Value> own = call.headers().stream()
                .map(header -> Value.of(header.name() + (header.value().isEmpty() ? ";" : ": "))
                        .plus(header.value()));
        return Stream.concat(own, call.isUntyped() ? Stream.of(Value.of("Content-Type:")) : Stream.empty())
                .toList();
    }
}
