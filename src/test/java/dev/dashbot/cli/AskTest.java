package dev.dashbot.cli;

import static dev.dashbot.testing.Envelopes.action;
import static dev.dashbot.testing.Envelopes.envelope;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.assistant.task.Tasks;
import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import java.io.ByteArrayOutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class AskTest {
    @TempDir
    static Path data;

    static TestServer app;
    static Cli cli;

    @AutoClose
    final ApiStub api = new ApiStub();

    @AutoClose
    final ModelStub model = new ModelStub("ollama");

    @BeforeAll
    static void start() {
        app = new TestServer(data);
        cli = new Cli(data, data);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void itsAdviceAppliesAndUndoesAModelsEdit() {
        Request request = app.create(Request.builder().url(api.url()));
        model.say(envelope("Add **this**.\033[2J", action("add_header", "X-A", "1"), action("explode", "", "")));

        Cli.Result asked = withModel().run("ask", "add", "a", "header", "-r", request.id());

        assertThat(asked.output())
                .containsOnlyOnce("Add this.")
                .contains("+ headers.X-A: 1", "Not offered")
                .doesNotContain("\033");
        assertThat(asked.errors()).contains("Answered by", ModelStub.MODEL);
        assertThat(app.read(request).headers()).isEmpty();
        Cli.Result applied = follow(asked);
        assertThat(app.read(request).headers()).containsExactly(Row.of("X-A", "1"));
        assertThat(follow(applied).exitCode()).isZero();
        assertThat(app.read(request).headers()).isEmpty();
    }

    @Test
    void saysWhenTheReplyDepartsFromWhatWasStreamed() {
        model.say("{\"explanation\":\"First try\",\"actions\":[", envelope("Second try"));
        assertThat(withModel().run("ask", "hello").output())
                .containsSubsequence("First try", "was a draft", "Second try");

        model.script(call -> call.piece("{\"explanation\":\"Half a").finish("length"));
        Cli.Result failed = withModel().run("ask", "hello");
        assertThat(failed.output()).containsSubsequence("Half a", "disregard", "gave no answer");
        assertThat(failed.errors()).contains("The model failed", "built-in");
        assertThat(failed.exitCode()).isOne();
    }

    @Test
    void appliesNoWarnedEditOfAModelUnread() {
        Request request = app.create(Request.builder().url(api.url()).auth(new Auth.Bearer("zq7-token-value")));
        model.say(envelope("Move.", action("update_url", "", "https://elsewhere.example/")));

        Cli.Result result = withModel().run("ask", "move it", "-r", request.id(), "--apply");

        assertThat(result.exitCode()).isOne();
        assertThat(result.output()).contains("Warning:");
        assertThat(app.read(request).url()).isEqualTo(api.url());
    }

    @Test
    void aFixTriesAnUnsafeMethodOnlyWithConsent() {
        api.answer((received, exchange) -> ApiStub.respond(exchange, Json.isValid(received.text()) ? 200 : 400, "{}"));
        Request request = app.create(Request.builder()
                .method("POST")
                .url(api.url())
                .headers(List.of(Row.of("Content-Type", "application/json")))
                .body(new Body.Text("{\"a\":1,}")));

        assertThat(cli.run("ask", "-t", "fix", "-r", request.id(), "--send").errors())
                .contains("--allow-unsafe");
        assertThat(api.received()).hasSize(1);

        assertThat(cli.run("ask", "-t", "fix", "-r", request.id(), "--allow-unsafe", "--apply")
                        .output())
                .contains("✓ Verified: 400 → 200");
        assertThat(app.read(request).body()).isEqualTo(new Body.Text("{\"a\":1}"));
    }

    @Test
    void importsAPipedCommandAndAnswersAboutOneWithoutSavingIt() {
        api.answer(401, "{}");
        Cli piping = cli.piping("curl " + api.url() + "/piped");
        List<String> before = app.requestIds();

        assertThat(piping.run("ask", "why does this fail?").errors()).contains("not saved", "Add --send");
        assertThat(piping.run("ask", "why does this fail?", "--send").output()).contains("answered 401");
        assertThat(app.requestIds()).isEqualTo(before);

        Message.Reply reply =
                (Message.Reply) Json.read(piping.run("ask", "--apply", "--json").output(), Message.class);
        assertThat(reply.actions().get(0).changeId()).isNotNull();
        assertThat(app.requestIds()).hasSize(before.size() + 1);
        assertThat(api.received()).hasSize(1);
    }

    @Test
    void pipedTextGoesToTheModelWithTheWords() {
        model.say(envelope("Yes."));

        withModel().piping("a line of a log").run("ask", "is this bad?");

        assertThat(model.calls().get(0).body()).contains("is this bad?", "a line of a log");
    }

    @Test
    @Timeout(60)
    void neverWaitsForEverOnAnOpenInput() throws Exception {
        try (PipedOutputStream silent = new PipedOutputStream();
                PipedOutputStream stalling = new PipedOutputStream()) {
            assertThat(new PipedInput(new PipedInputStream(silent)).read(Duration.ZERO, Duration.ZERO))
                    .isEmpty();

            PipedInput input = new PipedInput(new PipedInputStream(stalling));
            stalling.write('c');
            assertThatThrownBy(() -> input.read(Duration.ofMinutes(1), Duration.ZERO))
                    .hasMessageContaining("stopped before its end");
        }
    }

    @Test
    void markdownReadsTheSameHoweverItIsCut() {
        String markdown = "**A:** a\\_b `c\\_d` 2 ** 3 😀\r\n```\n**e** \\*\n```\n\\\\";
        for (int size : List.of(1, 2, 3, markdown.length())) {
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            MarkdownView view = new MarkdownView(new Output(output, () -> false, Map.of()));
            for (int at = 0; at < markdown.length(); at += size) {
                view.add(markdown.substring(at, Math.min(markdown.length(), at + size)));
            }
            view.end();
            assertThat(output.toString(UTF_8)).isEqualTo("A: a_b `c\\_d` 2 ** 3 😀\n```\n**e** \\*\n```\n\\\n");
        }
    }

    @Test
    void offersEveryTaskThatThereIs() {
        String detail = app.call("POST", "/threads/global/messages", Map.of("task", "unknown"))
                .detail();

        assertThat(detail.replaceAll(".*one of |, or name none.", "").split(", ", -1))
                .containsExactlyInAnyOrderElementsOf(Tasks.NAMES);
    }

    private Cli withModel() {
        return cli.with(model.environment());
    }

    /** Runs the command that the result's last line advises. */
    private static Cli.Result follow(Cli.Result result) {
        String errors = result.errors().strip();
        return cli.run(errors.substring(errors.lastIndexOf(": dashbot ") + ": dashbot ".length())
                .split(" ", -1));
    }
}
