package dev.dashbot.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * How to run one language's code, as shell commands.
 *
 * @param probe succeeds where the toolchain is installed
 * @param isInCi whether .ci/run installs it, which makes its absence there a failure
 */
record Toolchain(String language, boolean isInCi, String probe, String build, String run) {
    record Output(int status, String text, String errors) {}

    private static final String JAVA =
            "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8";
    private static final String HAS_OKHTTP = "[[ $CLASSPATH = *okhttp* ]]";

    /** Debian's crates, so that no registry is needed. */
    private static final String CARGO = """
        mkdir .cargo
        echo 'source = { crates-io.replace-with = "debian", debian.directory = "/usr/share/cargo/registry" }' >.cargo/config.toml
        echo 'package = { name = "request", version = "0.0.0", edition = "2021" }
        bin = [{ name = "request", path = "main.rs" }]
        dependencies = { reqwest = { version = "*", features = ["blocking", "multipart"] }, serde_json = "*", data-encoding = "*" }
        profile.dev.debug = false' >Cargo.toml
        mkdir -p "$CARGO_TARGET_DIR"
        flock "$CARGO_TARGET_DIR" sh -c 'touch main.rs && cargo build --offline --quiet && cp "$CARGO_TARGET_DIR/debug/request" .'
        """;

    static final List<Toolchain> ALL = List.of(
            new Toolchain("curl", true, "curl --version", "", "bash request.sh"),
            new Toolchain("httpie", true, "http --version", "", "bash request.sh"),
            new Toolchain("python-requests", true, "$PYTHON -c 'import requests'", "", "$PYTHON request.py"),
            new Toolchain("javascript-fetch", true, "node --version", "", "node request.mjs"),
            new Toolchain(
                    "node-axios",
                    true,
                    "test -d \"$CLIENTS/node_modules/axios\"",
                    "",
                    "ln -s \"$CLIENTS/node_modules\" && trap 'rm node_modules' EXIT && node request.mjs"),
            new Toolchain("java-httpclient", true, "true", "", JAVA + " -cp . Main"),
            new Toolchain("java-okhttp", true, HAS_OKHTTP, "", JAVA + " -cp \".:$CLASSPATH\" Main"),
            new Toolchain("go", true, "go version", "go build -ldflags=-w -o request main.go", "./request"),
            new Toolchain("ruby", true, "ruby --version", "", "ruby -w request.rb"),
            new Toolchain("php", true, "php -m | grep -x curl", "", "php request.php"),
            new Toolchain(
                    "c",
                    true,
                    "curl-config --version && cc --version",
                    "cc -std=c99 -Wall -Werror request.c -lcurl -o request",
                    "./request"),
            // Mono's compiler predates an async Main.
            new Toolchain(
                    "csharp",
                    false,
                    "mcs --version",
                    "sed -i 's/static async Task Main()/static void Main() => Run().GetAwaiter().GetResult(); static async Task Run()/' Program.cs"
                            + " && mcs -codepage:utf8 -r:System.Net.Http -r:System.Web Program.cs",
                    "mono Program.exe"),
            new Toolchain(
                    "kotlin",
                    false,
                    "command -v kotlinc && " + HAS_OKHTTP,
                    "kotlinc -cp \"$CLASSPATH\" -d . Main.kt",
                    JAVA + " -cp \".:$CLASSPATH\" MainKt"),
            new Toolchain(
                    "rust",
                    false,
                    "command -v cargo && cd /usr/share/cargo/registry && ls -d reqwest-* serde_json-* data-encoding-*",
                    CARGO,
                    "./request"));

    boolean isInstalled() throws Exception {
        return shell(probe, Path.of("."), Map.of()).status() == 0;
    }

    /** Saves the code in the folder, and compiles it if its language needs that. */
    void install(GeneratedCode code, Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve(code.language().fileName()), code.code());
        if (source.toString().endsWith(".java")) {
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler()
                    .run(
                            null,
                            errors,
                            errors,
                            "-encoding",
                            "US-ASCII",
                            "-proc:none",
                            "-cp",
                            libraries(),
                            source.toString());
            assertThat(status).as(errors.toString(UTF_8)).isZero();
        } else if (!build.isEmpty()) {
            Output built = shell(build, folder, Map.of());
            assertThat(built.status()).as(built.errors()).isZero();
        }
    }

    Output execute(Path folder, Map<String, String> environment) throws Exception {
        return shell(run, folder, environment);
    }

    @Override
    public String toString() {
        return language;
    }

    private static String libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*/(?:okhttp|okio|kotlin-stdlib)[^/]*\\.jar"))
                .collect(joining(File.pathSeparator));
    }

    private static Output shell(String command, Path folder, Map<String, String> variables) throws Exception {
        // Through a script, since Java may not pass on a variable beyond ASCII.
        String exports = variables.entrySet().stream()
                .map(variable -> "export " + variable.getKey() + "='"
                        + variable.getValue().replace("'", "'\\''") + "'\n")
                .collect(joining());
        Path scratch = Files.createTempDirectory("toolchain");
        Path script = Files.writeString(scratch.resolve("run"), exports + command);
        Path output = scratch.resolve("output");
        Path errors = scratch.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder("bash", script.toString())
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("(?i).*_proxy|API_.*"));
        environment.put("LC_ALL", "C.UTF-8");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("CLASSPATH", libraries());
        environment.put("CLIENTS", Path.of("src/test/clients").toAbsolutePath().toString());
        environment.put(
                "HTTPIE_CONFIG_DIR",
                Path.of("src/test/clients/httpie").toAbsolutePath().toString());
        environment.putIfAbsent(
                "CARGO_TARGET_DIR", Path.of("target/cargo").toAbsolutePath().toString());
        environment.putIfAbsent("PYTHON", "python3");
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Output(process.exitValue(), read(output), read(errors));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            for (Path path : List.of(script, output, errors, scratch)) {
                Files.delete(path);
            }
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
