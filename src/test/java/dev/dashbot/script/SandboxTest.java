package dev.dashbot.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.LogEntry;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SandboxTest extends ScriptTestBase {
    @Test
    void nothingSurvivesAScript() {
        scripted.before(
                "left = 1; Array.prototype.extra = 1; ad.extra = 1; ad.expect.extra = 1; CryptoJS.extra = 1; Math.max = 1; /(a)/.test('a')");

        assertThat(scripted.evaluate(
                        "typeof left, [].extra, ad.extra, ad.expect.extra, CryptoJS.extra, Math.max(1, 2)"))
                .isEqualTo("undefined undefined undefined undefined undefined 2");
    }

    @Test
    void noGlobalLeadsOut() {
        assertThat(scripted.evaluate("""
            ["Java", "java", "Packages", "Polyglot", "Graal", "load", "loadWithNewGlobal", "print", "quit", "process", "host", "module", "fetch", "Worker"]
              .filter((name) => name in globalThis)""")).isEqualTo("[]");
    }

    @Test
    void noFileCanBeImported(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.mjs"), "export default 'read'");

        Exchange exchange =
                scripted.before("console.log((await import(%s)).default)".formatted(Json.write(file.toString())));

        assertThat(exchange.error().code()).isEqualTo(Exchange.Code.SCRIPT);
        assertThat(scripted.log(exchange, "script"))
                .extracting(LogEntry::message)
                .doesNotContain("read");
    }

    @Test
    void noAttachmentCanBeAdded() {
        String id =
                server.ok("POST", "/attachments?name=a", "private").get("id").asText();

        Exchange exchange = scripted.before("request.formData.push({ name: 'f', attachmentId: '%s' })".formatted(id));

        assertThat(exchange.error().message()).contains("can't add a file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        const a = []; for (;;) a.push(new Array(1e6).fill(1.5))             | 256 MiB of memory
        for (;;) try { console.log('x'.repeat(1e5)) } catch {}              | logged over 10,000 lines or 8 MiB
        for (;;) ad.test('x'.repeat(1e4), () => {})                         | over 10,000 tests or 8 MiB
        for (let i = 0; ; i++) ad.environment.set('v' + i, 'x'.repeat(1e7)) | over 1,000 variables or 8 MiB
        """)
    void aFloodEndsAndTheNextScriptRuns(String script, String message) {
        assertThat(scripted.before(script).error().message()).contains(message);
        assertThat(scripted.evaluate("1 + 1")).isEqualTo("2");
    }

    @Test
    void endlessScriptsAreStoppedWithWhatTheyLogged() {
        // The last can't be interrupted, so its worker has to be killed.
        List<CompletableFuture<Exchange>> endless = Stream.of(
                        "for (;;) {}", "try { for (;;) {} } finally { for (;;) {} }", "7n ** 10n ** 8n")
                .map(script -> CompletableFuture.supplyAsync(
                        () -> scripted.before("console.log('began');\n" + script), work -> new Thread(work).start()))
                .toList();

        List<Exchange> exchanges = endless.stream().map(CompletableFuture::join).toList();

        assertThat(exchanges).allSatisfy(exchange -> {
            assertThat(exchange.error().message()).contains("ran past the 5 s");
            assertThat(scripted.log(exchange, "script").get(0).message()).isEqualTo("began");
        });

        assertThat(scripted.evaluate("1 + 1")).isEqualTo("2");
    }

    @Test
    void aScriptRunsWhileAnotherIsStuckAndTheStuckOneCanBeCancelled() throws Exception {
        try (Scripts scripts = new Scripts()) {
            CountDownLatch began = new CountDownLatch(1);
            CompletableFuture<Void> released = new CompletableFuture<>();
            Cancellation cancellation = new Cancellation();
            Script stuck = script("console.log(1); for (;;) {}", line -> {
                began.countDown();
                released.join();
            });
            CompletableFuture<ScriptResult> first =
                    CompletableFuture.supplyAsync(() -> scripts.run(stuck, cancellation));
            began.await();

            ScriptResult second = scripts.run(script("ad.test('runs', () => {})", line -> {}), new Cancellation());
            cancellation.cancel();
            released.complete(null);

            assertThat(second.tests()).hasSize(1);
            assertThatThrownBy(first::join).hasCauseInstanceOf(CancellationException.class);
        }
    }

    private static Script script(String source, Consumer<Script.Line> console) {
        return new Script(
                source,
                Request.builder().build(),
                null,
                new Scopes(Variables.of(List.of())),
                Script.Network.NONE,
                console);
    }
}
