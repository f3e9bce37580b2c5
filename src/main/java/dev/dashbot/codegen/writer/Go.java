package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;
import java.util.List;

/** Go with net/http. */
public final class Go extends SourceWriter {
    private static final String CHECK = """
        func check(err error) {
        \tif err != nil {
        \t\tlog.Fatal(err)
        \t}
        }""";

    private static final String ENV = """
        func env(name string) string {
        \tvalue := os.Getenv(name)
        \tif value == "" {
        \t\tlog.Fatalf("Set the environment variable %s.", name)
        \t}
        \treturn value
        }""";

    private static final String READ_FILE = """
        func readFile(path string) []byte {
        \tcontent, err := os.ReadFile(path)
        \tcheck(err)
        \treturn content
        }""";

    private static final String ADD_FILE = """
        func addFile(form *multipart.Writer, name, fileName, mediaType string, content []byte) {
        \tpart, err := form.CreatePart(textproto.MIMEHeader{
        \t\t"Content-Disposition": {fmt.Sprintf("form-data; name=%q; filename=%q", name, fileName)},
        \t\t"Content-Type":        {mediaType},
        \t})
        \tcheck(err)
        \t_, err = part.Write(content)
        \tcheck(err)
        }""";

    private static final String JSON_ESCAPE = """
        func jsonEscape(text string) string {
        \tquoted, err := json.Marshal(text)
        \tcheck(err)
        \treturn string(quoted[1 : len(quoted)-1])
        }""";

    public Go() {
        super("//");
    }

    @Override
    String usage() {
        return "Needs Go 1.16 or newer, and no module: go run main.go";
    }

    @Override
    String main(Call call) {
        use("fmt", "io", "log", "net/http");
        String main = Lines.fill(
                "func main() {\n§\n\tfmt.Println(response.StatusCode)\n\tfmt.Println(string(body))\n}", send(call));
        return blocks("package main", "import (\n" + imports("\t\"§\"") + "\n)", main, helpers("\n\n"), CHECK);
    }

    @Override
    String tokenFunction(Call call) {
        return using("encoding/json", """
            func fetchToken() string {
            §
            \tvar answer struct {
            \t\tAccessToken string `json:"access_token"`
            \t}
            \tif json.Unmarshal(body, &answer) != nil || answer.AccessToken == "" {
            \t\tlog.Fatalf("The token URL answered %d with no access token.", response.StatusCode)
            \t}
            \treturn answer.AccessToken
            }""", send(call));
    }

    private Lines send(Call original) {
        Call call = original.leavingFormToLibrary();
        Lines out = new Lines("\t");
        String content = addContent(call, out);
        out.add(
                "request, err := http.NewRequest(§, §, §)\ncheck(err)",
                literal(call.method()),
                text(regularUrl(call, false)),
                content);
        call.header("Host").ifPresent(host -> out.add("request.Host = §", text(host)));
        call.withoutHeader("Host")
                .headers()
                .forEach(header -> out.add("request.Header.Add(§, §)", literal(header.name()), text(header.value())));
        out.addIf(call.isForm(), "request.Header.Set(\"Content-Type\", form.FormDataContentType())");
        out.blank();
        out.add(
                "client := &http.Client{§}",
                call.hasTimeout() ? using("time", "Timeout: § * time.Millisecond", call.timeoutMs()) : "");
        out.addIf(
                !call.settings().followRedirects(),
                "client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }");
        if (!call.settings().verifyTls()) {
            out.add(using(
                    "crypto/tls",
                    "client.Transport = &http.Transport{TLSClientConfig: &tls.Config{InsecureSkipVerify: true}}"));
        }
        out.add("""
            response, err := client.Do(request)
            check(err)
            defer response.Body.Close()
            body, err := io.ReadAll(response.Body)
            check(err)
            """);
        return out;
    }

    /** Gives the expression for the body's reader. */
    private String addContent(Call call, Lines out) {
        if (!call.hasBody()) {
            return "nil";
        } else if (call.text().isPresent() && !call.isForm()) {
            out.add(
                    "content := §",
                    using("strings", "strings.NewReader(§)", text(call.text().get())));
            return "content";
        }
        out.add(using("bytes", "content := &bytes.Buffer{}"));
        if (call.isForm()) {
            out.add(using("mime/multipart", "form := multipart.NewWriter(content)"));
            call.parts().forEach(part -> out.add("§", part(part)));
            out.add("check(form.Close())");
        } else {
            call.body()
                    .forEach(chunk -> out.add(
                            "content.§",
                            chunk(
                                    chunk,
                                    value -> "WriteString(" + text(value) + ")",
                                    path -> "Write(" + read(path) + ")")));
        }
        return "content";
    }

    private String part(FormPart part) {
        return chunk(
                part.content(),
                value -> Lines.fill("check(form.WriteField(§, §))", literal(part.name()), text(value)),
                path -> {
                    use("net/textproto");
                    return calling(
                            ADD_FILE,
                            "addFile(form, §, §, §, §)",
                            literal(part.name()),
                            literal(part.fileName()),
                            literal(part.mediaType()),
                            read(path));
                });
    }

    private String read(String path) {
        use("os");
        return calling(READ_FILE, "readFile(§)", path);
    }

    @Override
    String literal(String text) {
        return Quoting.isDocument(text) && Quoting.isVerbatim(text, "`")
                ? "`" + text + "`"
                : Quoting.quote(text, "", Quoting::fixedWidth);
    }

    @Override
    String input(String name) {
        use("os");
        return calling(ENV, "env(§)", literal(name));
    }

    @Override
    String concatenate(List<String> expressions) {
        return String.join("+", expressions);
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> {
                use("net/url", "strings");
                yield "strings.ReplaceAll(url.QueryEscape(" + expression + "), \"+\", \"%20\")";
            }
            case JSON -> {
                use("encoding/json");
                yield calling(JSON_ESCAPE, "jsonEscape(§)", expression);
            }
            case BASE64 -> using("encoding/base64", "base64.StdEncoding.EncodeToString([]byte(§))", expression);
        };
    }
}
