package dev.dashbot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.auth.Signer;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises: what a release offered is still offered, and what it stored still opens whole. */
class ReleasesTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RecordRelease.RELEASES)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyRouteFrameAndFlagIsStillOffered(Path release) throws IOException {
        assertThat(Offer.current()).containsAll(Files.readAllLines(release.resolve("offer.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aWorkspaceOpensWhole(Path release, @TempDir Path data) throws IOException {
        assertOpensWhole(release, data);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aBackupLeavesAnOldWorkspaceAsItIsAndRestoresAllButItsLog(Path release, @TempDir Path old, @TempDir Path data)
            throws IOException {
        Files.copy(release.resolve("dashbot.db"), old.resolve("dashbot.db"));
        Files.copy(release.resolve("secret-key"), data.resolve("secret-key"));

        assertThat(new Cli(old, old).run("backup", "saved.db").exitCode()).isZero();
        assertThat(old.resolve("dashbot.db")).hasSameBinaryContentAs(release.resolve("dashbot.db"));
        assertThat(new Cli(data, old).run("import", "--whole", "saved.db").errors())
                .isEmpty();
        assertIsWhole(release, data, path -> !path.startsWith("/logs"));
    }

    static void assertOpensWhole(Path release, Path data) throws IOException {
        for (String file : RecordRelease.WORKSPACE_FILES) {
            Files.copy(release.resolve(file), data.resolve(file));
        }
        assertIsWhole(release, data, path -> true);
    }

    private static void assertIsWhole(Path release, Path data, Predicate<String> isKept) throws IOException {
        JsonNode answers = Json.read(Files.readString(release.resolve("answers.json")), JsonNode.class);
        try (TestServer app = new TestServer(data);
                ApiStub api = new ApiStub()) {
            answers.properties().stream()
                    .filter(answer -> isKept.test(answer.getKey()))
                    .forEach(answer -> assertHolds(app.get(answer.getKey()), answer.getValue(), answer.getKey()));

            Request upload = Json.read(answers.get("/requests").at("/items/1"), Request.class);
            Message.Reply reply = (Message.Reply) app.thread(upload.id()).get(1);
            app.apply(reply.actions().get(1));
            app.send(app.edit(
                    upload,
                    request -> request.url(api.url() + "/{{a}}/{{vault}}")
                            .auth(Auth.inherit())
                            .scripts("", "")));

            assertThat(api.last().target()).isEqualTo("/1/a-stored-secret-1?proposed=1");
            assertThat(api.last().header("authorization"))
                    .isEqualTo(Signer.basicCredentials("ann", "a-folder-password"));
            assertThat(api.last().text()).isEqualTo("A note");
        }
    }

    /** A later release may add fields. */
    private static void assertHolds(JsonNode now, JsonNode then, String place) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), place + " " + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size())
                    .forEach(index -> assertHolds(now.path(index), then.get(index), place + " " + index));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
