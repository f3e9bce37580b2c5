package dev.dashbot.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.log.StoredLog;
import dev.dashbot.store.Store;
import dev.dashbot.testing.TestPostgres;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleTest {
    @TempDir
    Path data;

    @Test
    void fixMendsEachBrokenRequestAndTheOthersWork() {
        try (TestServer server = new TestServer(data)) {
            server.setVariables(Variable.of("bookshopToken", "mine"));
            List<Request> requests = add(server).requests();

            assertThat(requests).hasSize(10);
            for (Request request : requests) {
                if (request.folder().endsWith("Broken on purpose")) {
                    assertThat(server.send(request).response().status()).isBetween(400, 499);
                    Message.Reply reply = server.ask(request.id(), "Fix this request.", "fix");
                    assertThat(Json.tree(reply).at("/actions/0/check/status").asText())
                            .as(reply.explanation())
                            .isEqualTo("verified");
                    server.applyAll(reply);
                }
                Exchange exchange = server.send(request);
                assertThat(exchange.error()).isNull();
                assertThat(exchange.response().status()).as(request.name()).isBetween(200, 201);
                assertThat(exchange.tests()).allMatch(test -> test.passed());
            }
            assertThat(server.variables("global")).contains(Variable.of("bookshopToken", "mine"));
        }
    }

    @Test
    void addingIsOneChangeAndAddingAgainMakesNoDuplicates() {
        try (TestServer server = new TestServer(data)) {
            assertThat(data.resolve("sample.lock")).doesNotExist();
            server.undo(add(server).changeId());
            assertThat(server.requestIds()).isEmpty();
            assertThat(server.variables("global")).isEmpty();

            add(server);
            assertThat(add(server).changes().added()).isEmpty();
            assertThat(server.requestIds()).hasSize(10);
            assertThat(server.variables("global")).hasSize(2);
        }
    }

    @Test
    void movesWhenItsPortIsTakenButKeepsTheUsersOwnAddress() throws IOException {
        Request books;
        String url;
        try (TestServer server = new TestServer(data)) {
            books = add(server).requests().get(3);
            url = address(server);
        }
        try (ServerSocket unused = occupy(url);
                TestServer server = new TestServer(data)) {
            assertThat(address(server)).isNotEqualTo(url).startsWith("http://127.0.0.1:");
            assertThat(server.send(books).response().status()).isEqualTo(200);
            url = address(server);
            server.setVariables(Variable.of("bookshopUrl", "http://mine.invalid"));
        }
        try (ServerSocket unused = occupy(url);
                TestServer server = new TestServer(data)) {
            assertThat(address(server)).isEqualTo("http://mine.invalid");
        }
    }

    @Test
    void aSecondServerLeavesTheFirstOnesSampleAlone() {
        try (TestServer first = new TestServer(data)) {
            Request books = add(first).requests().get(3);
            String url = address(first);
            try (TestServer second = new TestServer(data)) {
                add(second);
                assertThat(address(second)).isEqualTo(url);
                assertThat(second.send(books).response().status()).isEqualTo(200);
            }
            assertThat(first.send(books).response().status()).isEqualTo(200);
        }
    }

    @Test
    void aTeamsServersOnOneMachineSettleOnOneAddress() {
        try (Store store = TestPostgres.shared().store(data);
                StoredLog log = new StoredLog(store);
                Sample first = new Sample(store, data.resolve("first.lock"), log);
                Sample second = new Sample(store, data.resolve("second.lock"), log)) {
            first.add();
            first.check();
            second.check();
            Environment settled = store.read(tables -> tables.environments().get(Environment.GLOBAL));
            first.check();
            second.check();
            assertThat(store.<Environment>read(tables -> tables.environments().get(Environment.GLOBAL)))
                    .isEqualTo(settled);
        }
    }

    @Test
    void refusesWebPagesAndInvalidBooks() {
        try (TestServer server = new TestServer(data)) {
            Request book = add(server).requests().get(5);
            Request invalid =
                    server.edit(book, request -> request.scripts("", "").body(new Body.Text("{\"title\": \"Emma\"}")));
            assertThat(server.send(invalid).response().body()).contains("422", "author", "year");

            Request fromPage =
                    server.edit(invalid, request -> request.headers(List.of(Row.of("Origin", "https://page.invalid"))));
            assertThat(server.send(fromPage).response().status()).isEqualTo(403);
        }
    }

    @Test
    void theShelfIsBounded() {
        Shelf shelf = new Shelf();
        for (int count = 0; count < 2 * Shelf.MOST_BOOKS; count++) {
            shelf.add("Emma", "Jane Austen", 1815);
        }
        assertThat(shelf.all()).hasSize(Shelf.MOST_BOOKS);
    }

    private static ServerSocket occupy(String url) throws IOException {
        return new ServerSocket(URI.create(url).getPort(), 1, InetAddress.getLoopbackAddress());
    }

    private static String address(TestServer server) {
        return server.variables("global").get(0).value();
    }

    private static ImportResult add(TestServer server) {
        return Json.read(server.ok("POST", "/sample", ""), ImportResult.class);
    }
}
