package dev.dashbot.script.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Resources;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graalvm.polyglot.Source;

/** The bundles that sandbox/ builds. Holding a source keeps its parsed code in the engine. */
final class Modules {
    private final Map<String, Source> sources = new HashMap<>();

    synchronized Optional<Source> find(String name) {
        if (!sources.containsKey(name) && name.matches("[a-z0-9-]+")) {
            Resources.find("sandbox/" + name + ".js")
                    .map(bytes -> Source.newBuilder("js", new String(bytes, UTF_8), name + ".js")
                            .buildLiteral())
                    .ifPresent(source -> sources.put(name, source));
        }
        return Optional.ofNullable(sources.get(name));
    }
}
