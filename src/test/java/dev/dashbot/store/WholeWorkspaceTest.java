package dev.dashbot.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestPostgres;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Request;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeWorkspaceTest {
    @Test
    void movesThreadsHistoryAndCredentialsBetweenTheDatabases(
            @TempDir Path from, @TempDir Path between, @TempDir Path to) {
        Request request;
        List<JsonNode> before;
        try (ApiStub api = new ApiStub();
                TestServer app = server(from)) {
            request = app.create(Request.builder().url(api.url() + "/?api_key=zq-secret-0123456789"));
            app.send(request);
            app.ask(request.id(), "Explain", "explain");
            before = contents(app, request);
        }
        try (Store source = TestPostgres.shared().store(from);
                Store sqlite = new Store(DataFolder.open(between), TestPostgres.KEY);
                Store target = TestPostgres.shared().store(to)) {
            byte[] file = export(source);
            assertThat(file).asString().doesNotContain("zq-secret");
            assertThatThrownBy(() -> restore(Arrays.copyOf(file, file.length - 1), sqlite))
                    .hasMessageContaining("nothing was imported");
            assertThatThrownBy(() -> WholeWorkspace.read(
                            new ByteArrayInputStream(file), new SecretKey("another-key-0123456789", false)))
                    .hasMessageContaining("DASHBOT_SECRET_KEY");
            restore(file, sqlite);
            restore(export(sqlite), target);
            assertThatThrownBy(() -> restore(file, target)).hasMessageContaining("in use");
        }
        try (TestServer app = server(to)) {
            assertThat(contents(app, request)).isEqualTo(before);
            assertThat(app.edit(request, edited -> edited.name("Moved")).name()).isEqualTo("Moved");
        }
    }

    private static List<JsonNode> contents(TestServer app, Request request) {
        return Stream.of("/requests/%s", "/requests/%s/exchanges", "/threads/%s/messages")
                .map(path -> app.get(path.formatted(request.id())))
                .toList();
    }

    private static byte[] export(Store store) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        WholeWorkspace.write(store, file);
        return file.toByteArray();
    }

    private static void restore(byte[] file, Store store) {
        WholeWorkspace.read(new ByteArrayInputStream(file), TestPostgres.KEY).restoreTo(store);
    }

    private static TestServer server(Path data) {
        return new TestServer(
                data,
                Map.of(
                        "DASHBOT_PROVIDER",
                        "none",
                        "DASHBOT_DB",
                        TestPostgres.shared().url(data)));
    }
}
