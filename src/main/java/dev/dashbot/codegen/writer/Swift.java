package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.Value;
import java.util.List;

/** Swift with URLSession. */
public final class Swift extends SourceWriter {
    /** URLSession has no setting for "never". */
    private static final String A_WEEK_IN_SECONDS = "604800";

    private static final String IMPORTS = """
        import Foundation
        #if canImport(FoundationNetworking)
        import FoundationNetworking
        #endif""";

    private static final String FAIL = """
        func fail(_ message: String) -> Never {
            FileHandle.standardError.write(Data((message + "\\n").utf8))
            exit(1)
        }""";

    private static final String ENV = """
        func env(_ name: String) -> String {
            guard let value = ProcessInfo.processInfo.environment[name], !value.isEmpty else {
                fail("Set the environment variable \\(name).")
            }
            return value
        }""";

    private static final String URL_ENCODE = """
        func urlEncode(_ text: String) -> String {
            let unreserved = CharacterSet(charactersIn: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~")
            return text.addingPercentEncoding(withAllowedCharacters: unreserved)!
        }""";

    private static final String JSON_ESCAPE = """
        func jsonEscape(_ text: String) -> String {
            let quoted = try! JSONEncoder().encode(text)
            return String(decoding: quoted.dropFirst().dropLast(), as: UTF8.self)
        }""";

    private boolean fetchesToken;

    public Swift() {
        super("//");
    }

    @Override
    String usage() {
        return "Needs Swift 5.7 on macOS 12, or Swift 6 on Linux, and no package: swift main.swift";
    }

    @Override
    boolean answersDigest(Call call) {
        return true;
    }

    @Override
    boolean decompresses() {
        return true;
    }

    @Override
    String main(Call call) {
        Lines out = send(call, "", "Delegate");
        out.add("print(status)\nprint(String(decoding: data, as: UTF8.self))");
        return blocks(
                IMPORTS, FAIL, helpers("\n\n"), fetchesToken ? "let accessToken = try await fetchToken()" : "", out);
    }

    @Override
    String tokenFunction(Call call) {
        fetchesToken = true;
        return Lines.fill("""
            func fetchToken() async throws -> String {
            §
                let answer = (try? JSONSerialization.jsonObject(with: data)) as? [String: Any]
                guard let token = answer?["access_token"] as? String else {
                    fail("The token URL answered \\(status) with no access token.")
                }
                return token
            }""", send(call, "    ", "TokenDelegate"));
    }

    private Lines send(Call original, String indent, String delegateName) {
        Call call = withoutBodyOnGet(original);
        noteHeadersBeyondAscii(call);
        noteUntypedBody(call);
        Lines out = new Lines(indent);
        out.add(
                "guard let url = URL(string: §) else { fail(\"The URL is not valid.\") }",
                text(regularUrl(call, true)));
        out.add("var request = URLRequest(url: url)\nrequest.httpMethod = §", literal(call.method()));
        out.add("request.timeoutInterval = §", call.hasTimeout() ? call.timeoutSeconds() : A_WEEK_IN_SECONDS);
        mergedHeaders(call)
                .forEach(header -> out.add(
                        "request.setValue(§, forHTTPHeaderField: §)", text(header.value()), literal(header.name())));
        if (call.body().size() == 1) {
            out.add("request.httpBody = §", bytes(call.body().get(0)));
        } else {
            out.list(
                    "var body = Data()",
                    "body.append(§)",
                    "request.httpBody = body",
                    call.body().stream().map(this::bytes));
        }
        out.blank();
        out.add("""
            let session = URLSession(configuration: .ephemeral§)
            let (data, response) = try await session.data(for: request)
            let status = (response as! HTTPURLResponse).statusCode
            """, delegate(call, delegateName));
        return out;
    }

    /** Defines a delegate if the call needs one, and gives the session's arguments for it. */
    private String delegate(Call call, String name) {
        Lines methods = new Lines("    ");
        methods.addIf(!call.settings().followRedirects(), """
            func urlSession(
                _ session: URLSession, task: URLSessionTask, willPerformHTTPRedirection response: HTTPURLResponse,
                newRequest request: URLRequest, completionHandler: @escaping @Sendable (URLRequest?) -> Void
            ) {
                completionHandler(nil)
            }
            """);
        if (call.digest().isPresent() || !call.settings().verifyTls()) {
            addChallenge(call, methods);
        }
        if (methods.toString().isEmpty()) {
            return "";
        }
        define(Lines.fill("final class §: NSObject, URLSessionTaskDelegate {\n§\n}", name, methods));
        return ", delegate: " + name + "(), delegateQueue: nil";
    }

    private void addChallenge(Call call, Lines out) {
        out.add("""
            func urlSession(
                _ session: URLSession, task: URLSessionTask, didReceive challenge: URLAuthenticationChallenge,
                completionHandler: @escaping @Sendable (URLSession.AuthChallengeDisposition, URLCredential?) -> Void
            ) {
                let space = challenge.protectionSpace
            """);
        if (!call.settings().verifyTls()) {
            note("Only on Apple systems can URLSession skip the check of the certificate.");
            out.add("""
                    #if canImport(Security)
                    if let trust = space.serverTrust {
                        return completionHandler(.useCredential, URLCredential(trust: trust))
                    }
                    #endif
                """);
        }
        call.digest().ifPresent(login -> out.add("""
                if space.authenticationMethod == NSURLAuthenticationMethodHTTPDigest, challenge.previousFailureCount == 0 {
                    return completionHandler(.useCredential, URLCredential(user: §, password: §, persistence: .none))
                }
            """, text(login.username()), text(login.password())));
        out.add("    completionHandler(.performDefaultHandling, nil)\n}");
    }

    private String bytes(Chunk chunk) {
        return chunk(
                chunk,
                value -> "Data(" + text(value) + ".utf8)",
                path -> "try Data(contentsOf: URL(fileURLWithPath: " + path + "))");
    }

    @Override
    String literal(String text) {
        if (!Quoting.isDocument(text) || !Quoting.isVerbatim(text, "\"#", "\\#") || text.startsWith("\"")) {
            return Quoting.quote(text, "", Quoting::braced);
        }
        return text.contains("\n") ? "#\"\"\"\n" + text + "\n\"\"\"#" : "#\"" + text + "\"#";
    }

    @Override
    String input(String name) {
        return calling(ENV, "env(§)", literal(name));
    }

    @Override
    String accessToken() {
        return "accessToken";
    }

    /** A long chain of pluses takes the type checker too long. */
    @Override
    String concatenate(List<String> expressions) {
        return "[" + String.join(", ", expressions) + "].joined()";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> calling(URL_ENCODE, "urlEncode(§)", expression);
            case JSON -> calling(JSON_ESCAPE, "jsonEscape(§)", expression);
            case BASE64 -> "Data(" + expression + ".utf8).base64EncodedString()";
        };
    }
}
