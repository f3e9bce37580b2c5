package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The habits of libcurl, which the command, PHP and C share. */
final class Libcurl {
    private Libcurl() {}

    /** An empty body makes a POST one that has a length, and that a redirect can turn into a GET. */
    static Call withBodyOnPost(Call call) {
        return call.method().equals("POST") ? call.withAtLeastEmptyBody() : call;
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

    /** "Name:" keeps libcurl from adding a header of its own. */
    static List<Value> headerLines(Call call) {
        Stream<Value> own = call.headers().stream().map(Libcurl::headerLine);
        return Stream.concat(own, call.isUntyped() ? Stream.of(Value.of("Content-Type:")) : Stream.empty())
                .toList();
    }

    /** "Name;" sends an empty header. */
    static Value headerLine(Call.Header header) {
        return Value.of(header.name() + (header.value().isEmpty() ? ";" : ": ")).plus(header.value());
    }

    /** The options beyond URL, headers and body, with their values as a language writes texts, "on" and numbers. */
    static Map<String, String> options(
            Call call, Function<Value, String> text, String on, LongFunction<String> number) {
        Map<String, String> options = new LinkedHashMap<>();
        if (isBareHead(call)) {
            options.put("CURLOPT_NOBODY", on);
        } else if (!impliesMethod(call)) {
            options.put("CURLOPT_CUSTOMREQUEST", text.apply(Value.of(call.method())));
        }
        call.digest().ifPresent(login -> {
            options.put("CURLOPT_HTTPAUTH", "CURLAUTH_DIGEST");
            options.put("CURLOPT_USERNAME", text.apply(login.username()));
            options.put("CURLOPT_PASSWORD", text.apply(login.password()));
        });
        if (Urls.hasDotSegment(call.url())) {
            options.put("CURLOPT_PATH_AS_IS", on);
        }
        call.header("Accept-Encoding")
                .ifPresent(own -> options.put("CURLOPT_ACCEPT_ENCODING", text.apply(Value.EMPTY)));
        if (call.settings().followRedirects()) {
            options.put("CURLOPT_FOLLOWLOCATION", on);
        }
        if (keepsBodyOnRedirect(call)) {
            options.put("CURLOPT_POSTREDIR", "CURL_REDIR_POST_301 | CURL_REDIR_POST_302");
        }
        if (!call.settings().verifyTls()) {
            options.put("CURLOPT_SSL_VERIFYPEER", number.apply(0));
            options.put("CURLOPT_SSL_VERIFYHOST", number.apply(0));
        }
        if (call.hasTimeout()) {
            options.put("CURLOPT_TIMEOUT_MS", number.apply(call.timeoutMs()));
        }
        return options;
    }
}
