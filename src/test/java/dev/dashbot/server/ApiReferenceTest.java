package dev.dashbot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Resources;
import dev.dashbot.testing.ApiReference;
import dev.dashbot.testing.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiReferenceTest {
    private static final Pattern ROUTE = Pattern.compile("api\\.(\\w+)\\(\\s*\"(/[^\"]*)\"");

    @Test
    void theReferenceListsExactlyTheRoutesThatAreRegistered() throws IOException {
        List<String> registered = new ArrayList<>();
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/dev/dashbot/server"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                ROUTE.matcher(Files.readString(source))
                        .results()
                        .forEach(route -> registered.add(method(route.group(1)) + " " + route.group(2)));
            }
        }

        assertThat(ApiReference.routes()).containsExactlyInAnyOrderElementsOf(registered);
    }

    @Test
    void dashbotImportsItsOwnReference(@TempDir Path data) {
        try (TestServer app = new TestServer(data)) {
            JsonNode imported = app.ok("POST", "/imports", Resources.text("schemas/openapi.yaml"));

            assertThat(imported.get("requests")).hasSameSizeAs(ApiReference.routes());
            assertThat(imported.get("warnings")).isEmpty();
        }
    }

    private static String method(String registrar) {
        return registrar.equals("create")
                ? "POST"
                : registrar.replace("slow", "").toUpperCase(Locale.ROOT);
    }
}
