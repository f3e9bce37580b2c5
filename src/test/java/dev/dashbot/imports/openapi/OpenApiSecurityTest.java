package dev.dashbot.imports.openapi;

import static dev.dashbot.imports.openapi.Specs.only;
import static dev.dashbot.imports.openapi.Specs.openApi;
import static dev.dashbot.imports.openapi.Specs.sent;
import static dev.dashbot.imports.openapi.Specs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dashbot.imports.Imported;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenApiSecurityTest {
    private static final String SCHEMES = """
            components:
              securitySchemes:
                key: {type: apiKey, in: header, name: X-Key}
                query: {type: apiKey, in: query, name: k}
                cookie: {type: apiKey, in: cookie, name: sid}
                jwt: {type: http, scheme: Bearer}
                login: {type: http, scheme: basic}
                other: {type: http, scheme: Token}
                oauth: {type: oauth2, flows: {}}
                tls: {type: mutualTLS}
            security: [{jwt: []}]
            """;

    @Test
    void schemesThatAreRequiredTogetherAreAllSent() {
        ApiStub.Received received = sent(get("""
                security: [{key: [], query: [], cookie: [], jwt: []}], parameters: [{name: a, in: cookie, required: true, example: 1}]"""));
        assertThat(received.target()).isEqualTo("/x?k=shop_query");
        assertThat(received.headers())
                .containsEntry("authorization", List.of("Bearer shop_jwt_token"))
                .containsEntry("x-key", List.of("shop_key"))
                .containsEntry("cookie", List.of("a=1; sid=shop_cookie"));
    }

    @Test
    void onlyTheSchemesInUseGetEmptySecrets() {
        Imported imported = get("security: [{key: [], login: []}]");
        assertThat(only(imported).auth())
                .isEqualTo(new Auth.Basic("{{SHOP_LOGIN_USERNAME}}", "{{SHOP_LOGIN_PASSWORD}}"));
        assertThat(imported.variables())
                .filteredOn(Variable::secret)
                .extracting(Variable::name, Variable::value)
                .containsExactly(
                        tuple("SHOP_KEY", ""), tuple("SHOP_LOGIN_USERNAME", ""), tuple("SHOP_LOGIN_PASSWORD", ""));
        assertThat(imported.overview().auth()).contains("API key in the header X-Key", "Basic auth", "OAuth 2");
    }

    @Test
    void anOperationInheritsOrOverridesSecurity() {
        assertThat(only(get("")).auth()).isEqualTo(new Auth.Bearer("{{SHOP_JWT_TOKEN}}"));
        assertThat(only(get("security: []")).auth()).isEqualTo(Auth.none());
        assertThat(only(get("security: [[]]")).auth()).isEqualTo(Auth.none());
        assertThat(sent(get("security: [{other: []}]")).header("authorization")).isEqualTo("Token shop_other_token");
    }

    @Test
    void optionalSecurityFollowsTheAuthorsOrder() {
        Request anonymous = only(get("security: [{}, {key: []}]"));
        assertThat(anonymous.auth()).isEqualTo(Auth.none());
        assertThat(anonymous.headers()).containsExactly(new Row("X-Key", "{{SHOP_KEY}}", false));
        assertThat(sent(get("security: [{key: []}, {}]")).header("x-key")).isEqualTo("shop_key");
    }

    @Test
    void aParameterThatRepeatsASchemeCarriesItsCredentialOnce() {
        String parameters = "parameters: [{name: x-key, in: header, required: true, example: made-up}]";
        assertThat(sent(get("security: [{key: []}], " + parameters)).headers())
                .containsEntry("x-key", List.of("shop_key"));
        assertThat(sent(get("security: [], " + parameters)).headers()).containsEntry("x-key", List.of("shop_key"));
    }

    @Test
    void aRequirementThatCanBeMetIsPreferred() {
        Imported imported = get("security: [{tls: []}, {missing: []}, {query: []}]");
        assertThat(sent(imported).target()).isEqualTo("/x?k=shop_query");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void whatIsNotCarriedIsNamed() {
        assertThat(warnings(get("security: [{tls: [], missing: [], oauth: [], jwt: []}]")))
                .satisfiesExactly(
                        unknown -> assertThat(unknown).contains("missing"),
                        certificate -> assertThat(certificate).contains("certificates", "tls"),
                        shared -> assertThat(shared).contains("Authorization", "jwt"),
                        oauth -> assertThat(oauth).contains("SHOP_OAUTH_TOKEN"));
    }

    private static Imported get(String operation) {
        return openApi(SCHEMES + "paths: {/x: {get: {" + operation + "}}}");
    }
}
