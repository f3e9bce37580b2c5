package dev.dashbot.codegen.writer;

import static java.util.stream.Collectors.joining;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Rust with reqwest's blocking client. */
public final class Rust extends SourceWriter {
    private static final String ENV = """
        fn env(name: &str) -> Result<String, String> {
            let value = std::env::var(name).ok().filter(|value| !value.is_empty());
            value.ok_or(format!("Set the environment variable {}.", name))
        }""";

    private static final String URL_ENCODE = """
        fn url_encode(text: impl AsRef<str>) -> String {
            let spell = |byte: u8| match byte {
                b'A'..=b'Z' | b'a'..=b'z' | b'0'..=b'9' | b'-' | b'.' | b'_' | b'~' => char::from(byte).to_string(),
                _ => format!("%{:02X}", byte),
            };
            text.as_ref().bytes().map(spell).collect()
        }""";

    private static final String JSON_ESCAPE = """
        fn json_escape(text: impl AsRef<str>) -> String {
            let quoted = serde_json::Value::from(text.as_ref()).to_string();
            quoted[1..quoted.len() - 1].to_string()
        }""";

    private final Set<String> crates = new TreeSet<>();
    private String features = "blocking";

    public Rust() {
        super("//");
    }

    @Override
    String usage() {
        return "Needs reqwest 0.11 or newer: cargo add reqwest --features " + features
                + (crates.isEmpty() ? "" : " && cargo add " + String.join(" ", crates));
    }

    @Override
    String main(Call call) {
        use("reqwest::blocking::Client", "reqwest::Method", "std::error::Error");
        String main = Lines.fill("""
            fn main() -> Result<(), Box<dyn Error>> {
            §
                println!("{}", response.status().as_u16());
                println!("{}", response.text()?);
                Ok(())
            }""", send(call));
        return blocks(imports("use §;"), main, helpers("\n\n"));
    }

    @Override
    String tokenFunction(Call call) {
        crates.add("serde_json");
        return Lines.fill("""
            fn fetch_token() -> Result<String, Box<dyn Error>> {
            §
                let answer: serde_json::Value = serde_json::from_str(&response.error_for_status()?.text()?)?;
                Ok(answer["access_token"].as_str().ok_or("The token URL gave no access token.")?.to_string())
            }""", send(call));
    }

    private Lines send(Call original) {
        // reqwest percent-encodes a part's name if it is more than a word.
        boolean hasPlainNames =
                original.parts().stream().allMatch(part -> part.name().matches("[\\w.-]+"));
        Call call = hasPlainNames ? original.leavingFormToLibrary() : original.asBytes();
        Lines out = new Lines("    ");
        out.add("let client = Client::builder()");
        out.add(
                "    .timeout(§)",
                call.hasTimeout()
                        ? using("std::time::Duration", "Duration::from_millis(§)", call.timeoutMs())
                        : "None");
        out.addIf(!call.settings().followRedirects(), "    .redirect(reqwest::redirect::Policy::none())");
        out.addIf(!call.settings().verifyTls(), "    .danger_accept_invalid_certs(true)");
        out.add("    .build()?;");
        if (call.isForm()) {
            features = "blocking,multipart";
            use("reqwest::blocking::multipart");
            out.add(
                    "let form = multipart::Form::new()§;",
                    call.parts().stream().map(part -> "\n        " + part(part)).collect(joining()));
        } else if (call.body().size() > 1) {
            out.list(
                    "let body = [",
                    "    Vec::from(§),",
                    "]\n.concat();",
                    call.body().stream().map(this::bytes));
        } else if (call.hasBody()) {
            out.add("let body = §;", bytes(call.body().get(0)));
        }
        out.add("let response = client\n    .request(§, §)", method(call.method()), text(parsedUrl(call)));
        call.headers().forEach(header -> out.add("    .header(§, §)", literal(header.name()), text(header.value())));
        out.addIf(call.expectsBody() && !call.hasBody(), "    .header(\"Content-Length\", \"0\")");
        out.addIf(call.hasBody(), call.isForm() ? "    .multipart(form)" : "    .body(body)");
        out.add("    .send()?;");
        return out;
    }

    private String method(String method) {
        return Call.COMMON_METHODS.contains(method)
                ? "Method::" + method
                : "Method::from_bytes(b" + literal(method) + ")?";
    }

    private String part(FormPart part) {
        return chunk(
                part.content(),
                value -> Lines.fill(".text(§, §)", literal(part.name()), text(value)),
                path -> Lines.fill(
                        ".part(§, multipart::Part::file(§)?.file_name(§).mime_str(§)?)",
                        literal(part.name()),
                        path,
                        literal(part.fileName()),
                        literal(part.mediaType())));
    }

    private String bytes(Chunk chunk) {
        return chunk(chunk, this::text, path -> "std::fs::read(" + path + ")?");
    }

    @Override
    String literal(String text) {
        return Quoting.isDocument(text) && Quoting.isVerbatim(text, "\"#")
                ? "r#\"" + text + "\"#"
                : Quoting.quote(text, "", Quoting::braced);
    }

    @Override
    String input(String name) {
        return calling(ENV, "env(§)?", literal(name));
    }

    @Override
    String accessToken() {
        return "fetch_token()?";
    }

    @Override
    String concatenate(List<String> expressions) {
        return "format!(\"" + "{}".repeat(expressions.size()) + "\", " + String.join(", ", expressions) + ")";
    }

    @Override
    String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> calling(URL_ENCODE, "url_encode(§)", expression);
            case JSON -> {
                crates.add("serde_json");
                yield calling(JSON_ESCAPE, "json_escape(§)", expression);
            }
            case BASE64 -> {
                crates.add("data-encoding");
                yield using("data_encoding::BASE64", "BASE64.encode(§.as_bytes())", expression);
            }
        };
    }
}
