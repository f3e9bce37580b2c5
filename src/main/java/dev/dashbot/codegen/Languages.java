package dev.dashbot.codegen;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.codegen.writer.C;
import dev.dashbot.codegen.writer.CSharp;
import dev.dashbot.codegen.writer.Curl;
import dev.dashbot.codegen.writer.Dart;
import dev.dashbot.codegen.writer.Go;
import dev.dashbot.codegen.writer.Httpie;
import dev.dashbot.codegen.writer.JavaHttpClient;
import dev.dashbot.codegen.writer.JavaOkHttp;
import dev.dashbot.codegen.writer.JavaScriptFetch;
import dev.dashbot.codegen.writer.Julia;
import dev.dashbot.codegen.writer.Kotlin;
import dev.dashbot.codegen.writer.NodeAxios;
import dev.dashbot.codegen.writer.Php;
import dev.dashbot.codegen.writer.PowerShell;
import dev.dashbot.codegen.writer.PythonRequests;
import dev.dashbot.codegen.writer.Ruby;
import dev.dashbot.codegen.writer.Rust;
import dev.dashbot.codegen.writer.SourceWriter;
import dev.dashbot.codegen.writer.Swift;
import java.util.List;
import java.util.function.Supplier;

/** The languages that code is generated for. */
public final class Languages {
    private record Entry(Language language, Supplier<SourceWriter> writer) {}

    private static final List<Entry> ALL = List.of(
            entry("curl", "cURL", "request.sh", "bash", Curl::new),
            entry("python-requests", "Python (requests)", "request.py", "python", PythonRequests::new),
            entry("javascript-fetch", "JavaScript (fetch)", "request.mjs", "javascript", JavaScriptFetch::new),
            entry("node-axios", "Node.js (axios)", "request.mjs", "javascript", NodeAxios::new),
            entry("java-httpclient", "Java (HttpClient)", "Main.java", "java", JavaHttpClient::new),
            entry("java-okhttp", "Java (OkHttp)", "Main.java", "java", JavaOkHttp::new),
            entry("kotlin", "Kotlin (OkHttp)", "Main.kt", "kotlin", Kotlin::new),
            entry("go", "Go", "main.go", "go", Go::new),
            entry("ruby", "Ruby", "request.rb", "ruby", Ruby::new),
            entry("php", "PHP", "request.php", "php", Php::new),
            entry("csharp", "C#", "Program.cs", "csharp", CSharp::new),
            entry("rust", "Rust (reqwest)", "main.rs", "rust", Rust::new),
            entry("swift", "Swift", "main.swift", "swift", Swift::new),
            entry("dart", "Dart", "request.dart", "dart", Dart::new),
            entry("c", "C (libcurl)", "request.c", "c", C::new),
            entry("julia", "Julia", "request.jl", "julia", Julia::new),
            entry("powershell", "PowerShell", "request.ps1", "powershell", PowerShell::new),
            entry("httpie", "HTTPie", "request.sh", "bash", Httpie::new));

    private Languages() {}

    public static List<Language> all() {
        return ALL.stream().map(Entry::language).toList();
    }

    /** An unknown id is a {@link Problem}. */
    public static Language get(String id) {
        return find(id).language();
    }

    static SourceWriter newWriter(String id) {
        return find(id).writer().get();
    }

    private static Entry find(String id) {
        return ALL.stream()
                .filter(entry -> entry.language().id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "unknown_language",
                        "There is no language \"%s\". Use one of %s."
                                .formatted(
                                        Texts.shorten(id, 40),
                                        all().stream().map(Language::id).collect(joining(", ")))));
    }

    private static Entry entry(
            String id, String name, String fileName, String highlight, Supplier<SourceWriter> writer) {
        return new Entry(new Language(id, name, fileName, highlight), writer);
    }
}
