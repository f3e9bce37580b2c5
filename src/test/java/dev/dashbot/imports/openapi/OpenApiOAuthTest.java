package dev.dashbot.imports.openapi;

import static dev.dashbot.imports.openapi.Specs.only;
import static dev.dashbot.imports.openapi.Specs.openApi;
import static dev.dashbot.imports.openapi.Specs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Auth.OAuth2.Grant;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiOAuthTest {
    private static final String ONE_OPERATION = "paths: {/x: {get: {security: [{login: []}]}}}\n";

    @Test
    void allOperationsShareOneFlowWithTheScopesThatTheyNeed() {
        Imported imported = openApi(scheme("""
                type: oauth2, flows: {implicit: {authorizationUrl: /i, scopes: {read: r, write: w}},
                  clientCredentials: {tokenUrl: /machine, scopes: {read: r}},
                  authorizationCode: {authorizationUrl: /allow, tokenUrl: /token, scopes: {read: r, write: w, admin: a}}}""") + """
                security: [{login: [read]}]
                paths: {/x: {get: {}, put: {security: [{login: [write, read]}, {login: [admin]}]}}}
                """);
        assertThat(imported.requests())
                .extracting(Request::auth)
                .hasSize(2)
                .containsOnly(new Auth.OAuth2(
                        Grant.AUTHORIZATION_CODE,
                        "https://shop.example/allow",
                        "",
                        "https://shop.example/token",
                        "{{SHOP_LOGIN_CLIENT_ID}}",
                        "{{SHOP_LOGIN_CLIENT_SECRET}}",
                        Auth.OAuth2.ClientAuth.BASIC,
                        "read write",
                        "",
                        "",
                        ""));
        assertThat(imported.variables())
                .filteredOn(Variable::secret)
                .extracting(Variable::name)
                .containsExactly("SHOP_LOGIN_CLIENT_ID", "SHOP_LOGIN_CLIENT_SECRET");
        assertThat(imported.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "accessCode,AUTHORIZATION_CODE,''",
        "application,CLIENT_CREDENTIALS,''",
        "password,PASSWORD,{{SHOP_LOGIN_USERNAME}}"
    })
    void readsSwaggersFlows(String flow, Grant grant, String username) {
        Auth.OAuth2 auth = flowOf(Specs.swagger(ONE_OPERATION
                + "securityDefinitions: {login: {type: oauth2, flow: %s, authorizationUrl: /a, tokenUrl: /t}}"
                        .formatted(flow)));
        assertThat(auth.grant()).isEqualTo(grant);
        assertThat(auth.username()).isEqualTo(username);
    }

    @Test
    void readsTheDeviceFlow() {
        Auth.OAuth2 auth = flowOf(openApi(ONE_OPERATION
                + scheme("type: oauth2, flows: {deviceAuthorization: {deviceAuthorizationUrl: /d, tokenUrl: /t}}")));
        assertThat(auth.grant()).isEqualTo(Grant.DEVICE_CODE);
        assertThat(auth.deviceUrl()).isEqualTo("https://shop.example/d");
    }

    @ParameterizedTest
    @CsvSource({
        "https://a.example/v1, token, https://a.example/v1/token",
        "https://a.example/v1, /token, https://a.example/token",
        "https://a.example/v1/b, ../token, https://a.example/v1/token",
        "http://a.example, //b.example/token, http://b.example/token",
        "https://a.example, https://{tenant}.example/token, https://{{SHOP_TENANT}}.example/token",
        "https://{region}.example/v1, /token, https://{{SHOP_REGION}}.example/token",
        "/, /token, {{BASE_URL_SHOP}}/token",
        "/v1, token, {{BASE_URL_SHOP}}/token",
        "/v1, /token, {{SHOP_ORIGIN}}/token"
    })
    void resolvesAUrlAgainstTheServer(String server, String written, String resolved) {
        Imported imported = Specs.read(Specs.HEAD
                + "servers: [{url: '%s'}]\n".formatted(server)
                + ONE_OPERATION
                + scheme("type: oauth2, flows: {password: {tokenUrl: '%s'}}".formatted(written)));
        assertThat(flowOf(imported).tokenUrl()).isEqualTo(resolved);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: oauth2, flows: {implicit: {authorizationUrl: /a}}",
                "type: oauth2, flows: {authorizationCode: {tokenUrl: /t}}",
                "type: openIdConnect, openIdConnectUrl: /o"
            })
    void whatCannotBeRunIsATokenToFillIn(String fields) {
        Imported imported = openApi(ONE_OPERATION + scheme(fields));
        assertThat(only(imported).auth()).isEqualTo(new Auth.Bearer("{{SHOP_LOGIN_TOKEN}}"));
        assertThat(warnings(imported)).singleElement().asString().contains("SHOP_LOGIN_TOKEN");
    }

    @Test
    void anOptionalFlowIsARowThatIsSwitchedOff() {
        Request request = only(openApi("paths: {/x: {get: {security: [{}, {login: []}]}}}\n"
                + scheme("type: oauth2, flows: {password: {tokenUrl: /t}}")));
        assertThat(request.auth()).isEqualTo(Auth.none());
        assertThat(request.headers()).containsExactly(new Row("Authorization", "Bearer {{SHOP_LOGIN_TOKEN}}", false));
    }

    @Test
    void theHttpSchemeOAuthIsOAuth1() {
        assertThat(Specs.sent(openApi(ONE_OPERATION + scheme("type: http, scheme: OAuth")))
                        .header("authorization"))
                .startsWith("OAuth oauth_consumer_key=\"shop_login_consumer_key\", oauth_token=\"shop_login_token\"");
    }

    private static String scheme(String fields) {
        return "components: {securitySchemes: {login: {" + fields + "}}}\n";
    }

    private static Auth.OAuth2 flowOf(Imported imported) {
        return (Auth.OAuth2) only(imported).auth();
    }
}
