package dev.dashbot.imports.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Warning;
import org.junit.jupiter.api.Test;

class CollectionAuthTest {
    @Test
    void postmansJwtTakesTheKeyThatItsAlgorithmUses() {
        String keys = "'secret': 's', 'isSecretBase64Encoded': true, 'privateKey': 'pem', 'payload': {'n': 1.50}";
        Imported inHeader = postman("jwt", keys + ", 'algorithm': 'HS384', 'headerPrefix': ''");
        assertThat(auth(inHeader))
                .isEqualTo(new Auth.Jwt("HS384", "s", true, "{\"n\":1.50}", "", Auth.Place.HEADER, "", "token"));
        assertThat(inHeader.requests().get(0).headers()).contains(new Row("Authorization", "own", false));

        Imported inQuery =
                postman("jwt", keys + ", 'algorithm': 'ES256', 'addTokenTo': 'queryParam', 'queryParamKey': 't'");
        assertThat(auth(inQuery))
                .isEqualTo(new Auth.Jwt("ES256", "pem", false, "{\"n\":1.50}", "", Auth.Place.QUERY, "Bearer", "t"));
        assertThat(inQuery.requests().get(0).headers()).contains(Row.of("Authorization", "own"));
        assertThat(inQuery.requests().get(0).params()).containsExactly(new Row("t", "own", false));
    }

    @Test
    void oauth1KeepsItsFields() {
        String fields =
                "'consumerKey': 'k', 'consumerSecret': 's', 'tokenSecret': 'ts', 'signatureMethod': 'RSA-SHA1', "
                        + "'privateKey': 'pem', 'realm': 'r', 'callback': 'oob', 'verifier': 'v', 'includeBodyHash': true";
        Auth expected = expected("'type': 'oauth1', 'token': 't', " + fields);
        assertThat(auth(postman("oauth1", fields + ", 'token': 't', 'addParamsToHeader': true")))
                .isEqualTo(expected);
        assertThat(auth(insomnia("'type': 'oauth1', 'tokenKey': 't', " + fields)))
                .isEqualTo(expected);
        assertThat(((Auth.OAuth1) auth(postman("oauth1", fields))).in()).isEqualTo(Auth.Place.QUERY);
    }

    @Test
    void anOAuth2FlowIsCarriedOver() {
        String fields = "'clientId': 'c', 'clientSecret': 's', 'scope': 'a b', 'username': 'u', 'password': 'p'";
        Auth expected = expected(
                "'type': 'oauth2', 'grant': 'password', 'clientAuth': 'body', 'tokenUrl': 'https://a.example/t', "
                        + fields);
        String written = fields + ", 'accessTokenUrl': 'https://a.example/t', ";
        Imported postman = postman(
                "oauth2",
                written + "'grant_type': 'password_credentials', 'client_authentication': 'body', 'audience': {}");
        Imported insomnia = insomnia(written + "'type': 'oauth2', 'grantType': 'password', 'credentialsInBody': true");
        assertThat(auth(postman)).isEqualTo(expected);
        assertThat(auth(insomnia)).isEqualTo(expected);
        assertThat(postman.warnings()).noneMatch(warning -> warning.message().contains("OAuth"));
    }

    @Test
    void whatAFlowLosesIsNamed() {
        String urls = "'authUrl': 'https://a.example/a', 'accessTokenUrl': 'https://a.example/t', ";
        Imported imported = postman(
                "oauth2",
                urls
                        + "'redirect_uri': 'https://client.example/back', 'accessToken': 'old', 'addTokenTo': 'queryParams', 'audience': {'1': 'api'}");
        assertThat(((Auth.OAuth2) auth(imported)).redirectUrl()).isEmpty();
        assertThat(imported.warnings().stream().map(Warning::message).toList().toString())
                .contains("own callback URL", "stored OAuth 2 token", "Authorization: Bearer", "audience");
        assertThat(((Auth.OAuth2) auth(postman("oauth2", urls + "'redirect_uri': 'http://localhost:9/cb'")))
                        .redirectUrl())
                .isEqualTo("http://localhost:9/cb");
    }

    @Test
    void aStoredTokenStandsInForAFlowThatCannotBeRun() {
        String implicit = "'grant_type': 'implicit', 'accessTokenUrl': 'https://a.example/t'";
        assertThat(auth(postman("oauth2", implicit + ", 'accessToken': 'old'"))).isEqualTo(new Auth.Bearer("old"));
        assertThat(auth(insomnia("'type': 'oauth2', 'accessToken': 'old'"))).isEqualTo(new Auth.Bearer("old"));
        Imported without = postman("oauth2", implicit);
        assertThat(auth(without)).isEqualTo(Auth.none());
        assertThat(without.warnings()).anyMatch(warning -> warning.message().contains("OAuth 2 grant"));
    }

    private static Imported postman(String type, String fields) {
        return CollectionFiles.read(CollectionFiles.postman(quoted("""
                'item': [{'request': {'url': 'https://a.example?t=own', 'header': [{'key': 'Authorization', 'value': 'own'}],
                  'auth': {'type': '%s', '%s': {%s}}}}]""".formatted(type, type, fields))));
    }

    private static Imported insomnia(String fields) {
        return CollectionFiles.read(quoted("""
                {'_type': 'export', '__export_format': 4, 'resources': [{'_id': 'w', '_type': 'workspace', 'name': 'Shop'},
                  {'_id': 'r', '_type': 'request', 'parentId': 'w', 'url': 'https://a.example', 'authentication': {%s}}]}""".formatted(fields)));
    }

    private static Auth expected(String fields) {
        return Json.read(quoted("{" + fields + "}"), Auth.class);
    }

    private static Auth auth(Imported imported) {
        return imported.requests().get(0).auth();
    }

    private static String quoted(String json) {
        return json.replace('\'', '"');
    }
}
