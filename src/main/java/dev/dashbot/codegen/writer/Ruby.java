package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Value;
import java.util.ArrayList;
import java.util.List;

/** Ruby with net/http, which leaves redirects to the program. */
public final class Ruby extends SourceWriter {
    private static final String PERFORM = """
        def perform(method, uri, headers, body, options)
          request = Net::HTTPGenericRequest.new(method, !body.nil?, method != 'HEAD', uri, headers)
          request.body = body
          Net::HTTP.start(uri.hostname, uri.port, use_ssl: uri.scheme == 'https', **options) { |http| http.request(request) }
        end""";

    private static final String FOLLOW = """
        # Follows redirects as browsers do. Another origin gets none of the headers but Content-Type.
        def follow(method, uri, headers, body, options)
          21.times do
            response = perform(method, uri, headers, body, options)
            return response unless %w[301 302 303 307 308].include?(response.code) && response['Location']

            if response.code == '303' ? method != 'HEAD' : response.code < '303' && method == 'POST'
              method, body = 'GET', nil
              headers = headers.reject { |name, _| name.downcase.start_with?('content-') }
            end
            target = uri + response['Location']
            headers = headers.select { |name, _| name.casecmp?('Content-Type') } if target.origin != uri.origin
            uri = target
          end
          abort 'Too many redirects.'
        end""";

    public Ruby() {
        super("#");
    }

    @Override
    String usage() {
        return "Needs Ruby 3.1 or newer, and no gem: ruby request.rb";
    }

    @Override
    String main(Call call) {
        Lines out = send(call, "");
        out.add("puts response.code\nputs response.body");
        return blocks(imports("require '§'"), helpers("\n\n"), out);
    }

    @Override
    String tokenFunction(Call call) {
        return using("json", """
            def fetch_token
            §
              token = JSON.parse(response.body)['access_token'] if response.is_a?(Net::HTTPSuccess)
              token || abort("The token URL answered #{response.code} with no access token.")
            end""", send(call, "  "));
    }

    private Lines send(Call call, String indent) {
        use("net/http");
        define(PERFORM);
        noteUntypedBody(call);
        Lines out = new Lines(indent);
        out.add("uri = URI(§)", text(regularUrl(call, true)));
        List<String> headers = new ArrayList<>();
        mergedHeaders(call).forEach(header -> headers.add(literal(header.name()) + " => " + text(header.value())));
        if (call.expectsBody() && !call.hasBody()) {
            headers.add("'Content-Length' => '0'");
        }
        out.addIf(headers.isEmpty(), "headers = {}");
        out.list("headers = {", "  §,", "}", headers.stream());
        if (call.body().size() > 1) {
            out.list("body = [", "  §,", "].map(&:b).join", call.body().stream().map(this::bytes));
        } else {
            out.add("body = §", call.hasBody() ? bytes(call.body().get(0)) : "nil");
        }
        String seconds = call.hasTimeout() ? call.timeoutSeconds() : "nil";
        String unchecked =
                call.settings().verifyTls() ? "" : using("openssl", ", verify_mode: OpenSSL::SSL::VERIFY_NONE");
        out.add("options = { open_timeout: §, read_timeout: §, max_retries: 0§ }", seconds, seconds, unchecked);
        String function = call.settings().followRedirects() ? calling(FOLLOW, "follow") : "perform";
        out.add("response = §(§, uri, headers, body, options)", function, literal(call.method()));
        return out;
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, this::text, path -> "File.binread(" + path + ")");
    }

    @Override
    String literal(String text) {
        return Quoting.isVerbatim(text) ? Quoting.singleQuoted(text) : Quoting.quote(text, "#", Quoting::braced);
    }

    @Override
    String input(String name) {
        return calling("""
            def env(name)
              value = ENV.fetch(name, '')
              value.empty? ? abort("Set the environment variable #{name}.") : value.dup.force_encoding('UTF-8')
            end""", "env(§)", literal(name));
    }

    @Override
    String accessToken() {
        return "fetch_token";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> using("erb", "ERB::Util.url_encode(§)", expression);
            case JSON -> using("json", "JSON.generate(§)[1..-2]", expression);
            case BASE64 -> "[" + expression + "].pack('m0')";
        };
    }
}
