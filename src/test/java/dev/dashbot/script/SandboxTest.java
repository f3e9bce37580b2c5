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
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
        const a = []; for (;;) a.push(new Uint8Array(1e8))                  | 256 MiB of memory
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
        // Its garbage must not make a later loop look short of memory.
        scripted.before("const a = []; for (let i = 0; i < 26; i++) a.push(new Uint8Array(8e6))");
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
        assertThat(exchanges.get(0).error().message()).contains("at line 2");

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

    @Test
    void aWorkerWhoseStackRanOutServesNoOtherScript() {
        try (Scripts scripts = new Scripts()) {
            List<ProcessHandle> workers = workersStartedBy(scripts);

            ScriptResult result = scripts.run(
                    script("const f = () => ad.environment.get('a') + f(); f()", line -> {}), new Cancellation());

            assertThat(result.fault().message()).contains("calls itself without end");
            assertThat(workers.get(0).onExit()).succeedsWithin(Duration.ofMinutes(1));
        }
    }

    @Test
    void aWorkerThatIsKilledIsNotBlamedOnTheScript() {
        try (Scripts scripts = new Scripts()) {
            List<ProcessHandle> workers = workersStartedBy(scripts);
            Script stuck =
                    script("console.log(1); for (;;) {}", line -> workers.forEach(ProcessHandle::destroyForcibly));

            assertThat(scripts.run(stuck, new Cancellation()).fault().message())
                    .startsWith("The script engine failed (its process ended");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aWorkerUnpacksNoLibrary() throws IOException {
        try (Scripts scripts = new Scripts()) {
            long pid = workersStartedBy(scripts).get(0).pid();

            assertThat(Files.readString(Path.of("/proc/" + pid + "/maps")))
                    .contains("libjvm")
                    .doesNotContain("truffleattach");
        }
    }

    @Test
    void aBodyThatIsTooLargeIsRefusedAndTheResponseKept() {
        api.answer(200, " ".repeat(33 * 1024 * 1024), "Content-Type", "text/plain");

        Exchange exchange = scripted.after(
                "ad.test('status', () => ad.expect(ad.response.status).to.equal(200));\nad.response.body");

        assertThat(exchange.tests().get(0).passed()).isTrue();
        assertThat(exchange.error().message()).contains("at line 2", "over the 32 MiB that a script can read");
    }

    @Test
    void bytesOfManyChunksKeepTheirOrder() {
        assertThat(scripted.evaluate("""
            ((text) => new TextDecoder().decode(new TextEncoder().encode(text).subarray(2)) === text.slice(1))("é1234".repeat(9000))""")).isEqualTo("true");
    }

    @Test
    void theConsoleAndTimersHaveTheirUsualMembers() {
        Exchange exchange = scripted.before("""
            console.time('t'); console.group('g'); console.count(); console.count(); console.groupEnd();
            console.assert(true, 'no'); console.assert(false, 'yes'); setImmediate(() => console.timeEnd('t'))""");

        assertThat(scripted.log(exchange, "script"))
                .extracting(entry -> entry.message().replaceAll("\\d+ ms", "N ms"))
                .containsExactly("g", "default: 1", "default: 2", "Assertion failed: yes", "t: N ms");
    }

    @Test
    void aCrowdOfWaitingScriptsStartsWorkersAFewAtATime() throws IOException {
        ExecutorService crowd = Executors.newCachedThreadPool();
        List<ProcessHandle> others = ProcessHandle.current().children().toList();
        try (WorkerPool pool = new WorkerPool()) {
            pool.take(new Cancellation());
            CompletableFuture<Long> atFirstServed = new CompletableFuture<>();
            for (int count = 0; count < 7; count++) {
                crowd.execute(new FutureTask<>(() -> {
                    pool.take(new Cancellation());
                    return atFirstServed.complete(ProcessHandle.current()
                            .children()
                            .filter(child -> !others.contains(child))
                            .count());
                }));
            }

            // The busy one, two that were starting, and two that may have followed them.
            assertThat(atFirstServed.join()).isLessThanOrEqualTo(5);
        } finally {
            crowd.shutdownNow();
        }
    }

    private static List<ProcessHandle> workersStartedBy(Scripts scripts) {
        List<ProcessHandle> others = ProcessHandle.current().children().toList();
        assertThat(scripts.syntaxFault("1")).isEmpty();
        return ProcessHandle.current()
                .children()
                .filter(child -> !others.contains(child))
                .toList();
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
