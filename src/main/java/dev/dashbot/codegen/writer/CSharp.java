package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Value;
import java.util.regex.Pattern;

/** C# with HttpClient. */
public final class CSharp extends SourceWriter {
    /** .NET keeps these with the content, and not with the request. */
    private static final Pattern CONTENT_HEADER = Pattern.compile(
            "(?i)Allow|Expires|Last-Modified|Content-(?:Disposition|Encoding|Language|Location|MD5|Range|Type)");

    private static final String ENV = """
        static string Env(string name)
        {
            var value = Environment.GetEnvironmentVariable(name);
            if (string.IsNullOrEmpty(value)) throw new InvalidOperationException($"Set the environment variable {name}.");
            return value;
        }""";

    public CSharp() {
        super("//");
    }

    @Override
    String usage() {
        return "Needs .NET 6 or newer, and no package: dotnet new console, save this as Program.cs, dotnet run";
    }

    @Override
    boolean answersDigest(Call call) {
        return true;
    }

    @Override
    String main(Call call) {
        use("System", "System.Net.Http", "System.Threading.Tasks");
        String main = Lines.fill("""
                static async Task Main()
                {
            §
                        Console.WriteLine((int)response.StatusCode);
                        Console.WriteLine(await response.Content.ReadAsStringAsync());
                    }
                }
            """, send(call));
        return blocks(imports("using §;"), "class Program\n{\n" + blocks(main, helpers("\n\n")) + "\n}");
    }

    @Override
    String tokenFunction(Call call) {
        return using("System.Text.RegularExpressions", """
                static async Task<string> FetchToken()
                {
            §
                        var token = Regex.Match(await response.Content.ReadAsStringAsync(), "\\"access_token\\"\\\\s*:\\\\s*\\"([^\\"]+)\\"");
                        if (!token.Success) throw new InvalidOperationException($"The token URL answered {(int)response.StatusCode} with no access token.");
                        return Regex.Unescape(token.Groups[1].Value);
                    }
                }
            """, send(call));
    }

    /** Ends inside the block that has the response. */
    private Lines send(Call call) {
        noteHeadersBeyondAscii(call);
        Lines out = new Lines("        ");
        out.add(
                "var request = new HttpRequestMessage(new HttpMethod(§), §);",
                literal(call.method()),
                text(parsedUrl(call)));
        addContent(call, out);
        for (Call.Header header : mergedHeaders(call)) {
            String owner = isOfContent(header) ? "request.Content" : "request";
            out.add("§.Headers.TryAddWithoutValidation(§, §);", owner, literal(header.name()), text(header.value()));
        }
        out.blank();
        out.add(
                "var handler = new HttpClientHandler { AllowAutoRedirect = §, UseCookies = false };",
                call.settings().followRedirects());
        out.addIf(
                !call.settings().verifyTls(),
                "handler.ServerCertificateCustomValidationCallback = (message, certificate, chain, errors) => true;");
        call.digest()
                .ifPresent(login -> out.add(
                        "§",
                        using(
                                "System.Net",
                                "handler.Credentials = new CredentialCache { { new Uri(request.RequestUri, \"/\"), \"Digest\", new NetworkCredential(§, §) } };",
                                text(login.username()),
                                text(login.password()))));
        out.add(
                """
            using (var client = new HttpClient(handler) { Timeout = § })
            using (var response = await client.SendAsync(request))
            {
            """,
                call.hasTimeout()
                        ? "TimeSpan.FromMilliseconds(" + call.timeoutMs() + ")"
                        : "System.Threading.Timeout.InfiniteTimeSpan");
        return out;
    }

    private void addContent(Call call, Lines out) {
        if (call.body().size() > 1) {
            use("System.Collections.Generic");
            out.list(
                    "var content = new List<byte>();",
                    "content.AddRange(§);",
                    "request.Content = new ByteArrayContent(content.ToArray());",
                    call.body().stream().map(this::bytes));
        } else if (call.hasBody() || call.headers().stream().anyMatch(CSharp::isOfContent)) {
            out.add(
                    "request.Content = new ByteArrayContent(§);",
                    call.hasBody() ? bytes(call.body().get(0)) : "new byte[0]");
        }
    }

    private static boolean isOfContent(Call.Header header) {
        return CONTENT_HEADER.matcher(header.name()).matches();
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, value -> utf8(text(value)), path -> using("System.IO", "File.ReadAllBytes(§)", path));
    }

    private String utf8(String expression) {
        return using("System.Text", "Encoding.UTF8.GetBytes(§)", expression);
    }

    @Override
    String literal(String text) {
        return text.strip().contains("\n") && Quoting.isVerbatim(text)
                ? "@\"" + text.replace("\"", "\"\"") + "\""
                : Quoting.quote(text, "", Quoting::utf16);
    }

    @Override
    String input(String name) {
        return calling(ENV.indent(4), "Env(§)", literal(name));
    }

    @Override
    String accessToken() {
        return "await FetchToken()";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> "Uri.EscapeDataString(" + expression + ")";
            case JSON -> using("System.Web", "HttpUtility.JavaScriptStringEncode(§)", expression);
            case BASE64 -> "Convert.ToBase64String(" + utf8(expression) + ")";
        };
    }
}
