package dev.dashbot.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Network;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.openapi.OpenApiImporter;
import dev.dashbot.testing.ApiStub;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {
    @AutoClose
    private final ApiStub host = new ApiStub();

    @AutoClose
    private final ApiStub other = new ApiStub();

    private final Fetcher fetcher = new Fetcher(Network.of(Map.of()));

    @Test
    void fetchesNeighboursOnlyBesideWhereTheSpecWasFound() {
        host.answer((request, exchange) -> ApiStub.respond(
                exchange,
                request.target().matches("/start|.*away") ? 302 : 200,
                request.target(),
                "Location",
                request.target().equals("/start") ? "/specs/api.yaml" : other.url()));
        Source source = fetcher.fetch("http://ann:pw@" + host.host() + "/start", new Cancellation());
        assertThat(source.url()).isEqualTo(host.url() + "/specs/api.yaml");
        assertThat(source.neighbours().read("parts/a.yaml")).asString().isEqualTo("/specs/parts/a.yaml");
        assertThat(host.last().header("authorization")).isNotNull();

        for (String reference : List.of(
                "../a.yaml", "/specs-2/a.yaml", "%2e%2e/a.yaml", other.url() + "/specs/a.yaml", "file:///a.yaml")) {
            assertThatThrownBy(() -> source.neighbours().read(reference)).hasMessageContaining("not beside");
        }
        assertThat(host.received()).hasSize(3);
        assertThatThrownBy(() -> source.neighbours().read("away")).hasMessageContaining("302");
        assertThat(other.received()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | <!DOCTYPE html><form><input type="password">              | a login page
            200 | <html><script>SwaggerUIBundle({url: "v1.json"})</script>  | /docs/v1.json
            200 | <!-- x --> <html><redoc></redoc>                          | not the spec itself
            200 | <html>Hello                                               | a web page
            200 | {"id": 1}                                                 | no format
            401 | {}                                                        | needs a login
            404 | {}                                                        | answers 404
            """)
    void saysWhatCameInsteadOfASpec(int status, String body, String message) {
        host.answer(status, body);
        assertThatThrownBy(
                        () -> new Importers(List.of()).read(fetcher.fetch(host.url() + "/docs/", new Cancellation())))
                .hasMessageContaining(message);
    }

    @Test
    void readsNeighboursOnlyInTheFilesOwnFolder(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("specs"));
        Path outside = Files.writeString(root.resolve("outside.yaml"), "private");
        Files.writeString(folder.resolve("a b.yaml"), "beside");
        Files.createSymbolicLink(folder.resolve("link.yaml"), outside);
        Neighbours neighbours = LocalFiles.read(Files.writeString(folder.resolve("api.yaml"), ""))
                .neighbours();
        assertThat(neighbours.read("./a%20b.yaml")).asString().isEqualTo("beside");
        for (String reference : List.of("../outside.yaml", outside.toString(), "link.yaml", other.url())) {
            assertThatThrownBy(() -> neighbours.read(reference)).hasMessageContaining("not in the spec's own folder");
        }
    }

    @Test
    void jsonInACodePageIsStillImported() {
        String spec = "{\"openapi\": \"3.0.0\", \"info\": {\"title\": \"Café\"}, \"paths\": {\"/a\": {\"get\": {}}}}";
        Importers importers = new Importers(List.of(new OpenApiImporter()));

        for (Charset charset : List.of(UTF_8, Texts.WINDOWS_1252, StandardCharsets.UTF_16LE)) {
            Imported imported = importers.read(Source.of(spec.getBytes(charset), "", Neighbours.NONE));

            assertThat(imported.overview().title()).isEqualTo("Café");
            assertThat(imported.warnings().toString().contains("Windows-1252"))
                    .isEqualTo(charset.equals(Texts.WINDOWS_1252));
        }
    }

    @Test
    void warnsOfAGuessedEncoding() {
        assertThat(Source.of("é".getBytes(ISO_8859_1), "", Neighbours.NONE).warnings())
                .singleElement()
                .asString()
                .contains("Windows-1252");
    }
}
