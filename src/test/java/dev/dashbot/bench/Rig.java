package dev.dashbot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the commands that are measured, all in one scratch folder. */
final class Rig implements AutoCloseable {
    static final String TOKEN = "bench-token-0123456789";

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path scratch = Files.createTempDirectory("dashbot-bench");
    private final Path root;
    private final boolean usesJar;
    private final boolean hasPeers;

    Rig(Path root, boolean usesJar, boolean hasPeers) throws IOException {
        this.root = root;
        this.usesJar = usesJar;
        this.hasPeers = hasPeers;
    }

    boolean hasPeers() {
        return hasPeers;
    }

    Path file(String name) {
        return scratch.resolve(name);
    }

    /** A file of the packages from npm. */
    Path packaged(String path) {
        return root.resolve("src/test/peers/node_modules").resolve(path);
    }

    /** Dashbot with no model, on the data folder of this name. */
    ProcessBuilder dashbot(String workspace, String... arguments) {
        ProcessBuilder builder = command(
                usesJar
                        ? List.of(JAVA, "-jar", jar())
                        : List.of(root.resolve("dashbot").toString()),
                arguments);
        builder.environment()
                .putAll(Map.of(
                        "DASHBOT_DATA",
                        file(workspace).toString(),
                        "DASHBOT_PROVIDER",
                        "none",
                        "DASHBOT_TOKEN",
                        TOKEN));
        return builder;
    }

    /** A class of the benchmark, on a JVM with no options. */
    ProcessBuilder java(Class<?> main) {
        return command(List.of(JAVA, "-cp", System.getProperty("java.class.path")), main.getName());
    }

    ProcessBuilder node(String... arguments) {
        return command(List.of("node"), arguments);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private String jar() {
        return root.resolve("target/dashbot.jar").toString();
    }

    /** The developer's own workspace, models and proxy stay out of it. */
    private ProcessBuilder command(List<String> program, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(program.stream(), Stream.of(arguments)).toList());
        builder.environment().keySet().retainAll(Set.of("PATH", "HOME", "JAVA_HOME", "DASHBOT_JAVA_OPTIONS", "LANG"));
        return builder.directory(scratch.toFile())
                .redirectError(file("errors.txt").toFile());
    }
}
