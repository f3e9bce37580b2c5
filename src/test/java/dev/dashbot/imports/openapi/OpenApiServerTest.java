package dev.dashbot.imports.openapi;

import static dev.dashbot.imports.openapi.Specs.HEAD;
import static dev.dashbot.imports.openapi.Specs.openApi;
import static dev.dashbot.imports.openapi.Specs.read;
import static dev.dashbot.imports.openapi.Specs.swagger;
import static dev.dashbot.imports.openapi.Specs.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiServerTest {
    private static final String PATHS = "\npaths: {/x: {get: {}}}";
    private static final String FETCHED = "http://docs.example:81/specs/api.yaml?token=1";

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            servers: [{url: 'https://{h}:{p}/v1/', variables: {h: {default: a.example}, p: {enum: [8443]}}}] ~ https://a.example:8443/v1
            servers: [{url: /api}]              ~ http://docs.example:81/api
            servers: [{url: ../v2}]             ~ http://docs.example:81/v2
            servers: [{url: //a.example}]       ~ http://a.example
            servers: [{url: a.example/v1}]      ~ https://a.example/v1
            servers: [{url: 'localhost:3000'}]  ~ http://localhost:3000
            servers: []                         ~ http://docs.example:81
            basePath: /v1                       ~ http://docs.example:81/v1
            host: a.example                     ~ http://a.example
            """)
    void resolvesServersAgainstTheSpecsUrl(String servers, String baseUrl) {
        Imported imported = new OpenApiImporter()
                .read(Source.of((HEAD + servers + PATHS).getBytes(UTF_8), FETCHED, Neighbours.NONE));
        assertThat(imported.variables()).containsExactly(Variable.of("BASE_URL_SHOP", baseUrl));
        assertThat(imported.spec().server()).isEqualTo(baseUrl);
    }

    @Test
    void swaggerPrefersHttps() {
        assertThat(swagger("schemes: [http, https]\nbasePath: v1/" + PATHS)
                        .overview()
                        .servers())
                .containsExactly("https://shop.example/v1");
    }

    @Test
    void aPastedRelativeServerAsksForItsHost() {
        Imported imported = read(HEAD + "servers: [{url: /api/}]" + PATHS);
        assertThat(imported.variables()).containsExactly(Variable.of("BASE_URL_SHOP", "/api"));
        assertThat(warnings(imported)).singleElement().asString().contains("in front of", "BASE_URL_SHOP");
    }

    @Test
    void aServerVariableWithNoDefaultIsLeftToTheUser() {
        Imported imported = read(HEAD + "servers: [{url: 'https://{tenant}.example'}]" + PATHS);
        assertThat(imported.variables())
                .containsExactly(
                        Variable.of("SHOP_TENANT", ""),
                        Variable.of("BASE_URL_SHOP", "https://{{SHOP_TENANT}}.example"));
    }

    @Test
    void pathsAndOperationsHaveTheirOwnServers() {
        Imported imported = openApi("""
                paths:
                  /x:
                    servers: [{url: 'https://files.example'}]
                    get: {}
                    put: {servers: [{url: 'https://up.example/v2'}]}
                    post: {servers: [{url: 'https://shop.example/'}]}
                """);
        assertThat(imported.requests())
                .extracting(Request::url)
                .containsExactly(
                        "{{BASE_URL_SHOP_FILES_EXAMPLE}}/x",
                        "{{BASE_URL_SHOP_UP_EXAMPLE_V2}}/x",
                        "{{BASE_URL_SHOP}}/x");
    }
}
