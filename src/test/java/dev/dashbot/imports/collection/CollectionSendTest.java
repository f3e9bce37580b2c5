package dev.dashbot.imports.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Network;
import dev.dashbot.imports.Imported;
import dev.dashbot.send.Sender;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sends requests of the sample exports, and looks at what arrives. */
class CollectionSendTest {
    private final ApiStub api = new ApiStub();

    @AfterEach
    void stop() {
        api.close();
    }

    @Test
    void sendsPostmansQueryAsTyped() throws IOException {
        ApiStub.Received received = send("postman-2.1.json", "Find");

        assertThat(received.target())
                .isEqualTo("/users/7/a@b.json?q=a+b&tags=x,y&flag&since=2020-01-01&note=a%26b%20c");
        assertThat(received.headers().get("authorization")).containsExactly("Bearer collection-token");
    }

    @Test
    void sendsPostmansJsonWithoutItsComments() throws IOException {
        ApiStub.Received received = send("postman-2.1.json", "Create");

        assertThat(received.header("content-type")).isEqualTo("application/json");
        assertThat(received.text()).matches("\\{\"site\": \"http://a\", \n\"id\": \"[0-9a-f-]{36}\"}");
    }

    @Test
    void sendsAnInsomniaFoldersVariablesAndHeaders() throws IOException {
        ApiStub.Received inside = send("insomnia-4.json", "List");
        ApiStub.Received outside = send("insomnia-4.json", "Login");

        assertThat(inside.target()).isEqualTo("/v2/users/a%2Fb?fields=id,name&mail=a%40b.test&empty=");
        assertThat(inside.header("x-tag")).isEqualTo("folder, own");
        assertThat(inside.header("authorization")).isEqualTo("Token t0");
        assertThat(outside.target()).isEqualTo("/v1/login");
        assertThat(outside.text()).isEqualTo("user=a+b");
    }

    @Test
    void sendsARecordedMultipartBodyByteForByte() throws IOException {
        ApiStub.Received received = send("har-browser.har", "POST /notes");

        assertThat(received.header("content-type")).isEqualTo("multipart/form-data; boundary=B");
        assertThat(received.text()).isEqualTo("""
                --B\r
                Content-Disposition: form-data; name="f"; filename="a.txt"\r
                Content-Type: text/plain\r
                \r
                one\r
                two\r
                --B--\r
                """);
    }

    @Test
    void sendsARecordedBinaryBodyWithoutAType() throws IOException {
        ApiStub.Received received = send("har-browser.har", "PUT /blob");

        assertThat(received.body()).containsExactly(0xFF, 0x00, 0x01);
        assertThat(received.header("content-type")).isNull();
    }

    @Test
    void sendsHttp2CookiesAsOneHeader() throws IOException {
        ApiStub.Received received = send("har-browser.har", "GET /search");

        assertThat(received.target()).isEqualTo("/search?q=a+b&x=%7B%7By%7D%7D");
        assertThat(received.headers().get("cookie")).containsExactly("a=1; b=2");
    }

    private ApiStub.Received send(String file, String name) throws IOException {
        Imported imported = CollectionFiles.read(CollectionFiles.text(file).replace("http://localhost:9", api.url()));
        Request request = imported.requests().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        Sender sender = new Sender(
                Network.of(Map.of()),
                id -> imported.attachments().stream()
                        .filter(attachment -> attachment.id().equals(id))
                        .findFirst());

        // A token server is no part of these tests.
        Request sendable = request.auth() instanceof Auth.OAuth2
                ? request.toBuilder().auth(Auth.none()).build()
                : request;

        Exchange exchange = sender.send(sendable, Variables.of(imported.variables()), new Cancellation())
                .exchange();

        assertThat(exchange.error()).isNull();
        return api.last();
    }
}
