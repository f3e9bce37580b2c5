package dev.dashbot.llm;

import static dev.dashbot.testing.ModelStub.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ModelCall;
import dev.dashbot.testing.ModelStub;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OllamaFinderTest {
    private static final long GIGABYTE = 1_000_000_000L;

    private final Rig rig = new Rig("ollama");

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void picksTheLargestComfortableLocalChatModel() throws Exception {
        unset("DASHBOT_PROVIDER", "DASHBOT_MODEL");
        install(
                Map.of("name", "nomic-embed-text:latest", "size", 9 * GIGABYTE),
                Map.of("name", "vectors:latest", "size", 9 * GIGABYTE, "capabilities", List.of("embedding")),
                Map.of("name", "giant:120b-cloud", "size", 9 * GIGABYTE),
                Map.of("name", "alias:latest", "size", 9 * GIGABYTE, "remote_host", "https://models.invalid"),
                Map.of("name", "huge:70b", "size", 40 * GIGABYTE),
                Map.of("name", "tiny:1b", "size", GIGABYTE),
                Map.of("name", "fair:8b", "size", 5 * GIGABYTE));

        assertThat(rig.model().name()).isEqualTo("fair:8b");
    }

    @Test
    void asksAnOlderServerWhatEachModelCanDo() throws Exception {
        unset("DASHBOT_MODEL");
        install(Map.of("name", "vectors", "size", 2), Map.of("name", "talker", "size", 1));
        rig.stub.route("/api/show", call -> {
            String capability = call.body().contains("vectors") ? "embedding" : "completion";
            call.respond(200, Json.write(Map.of("capabilities", List.of(capability))));
        });

        assertThat(rig.model().name()).isEqualTo("talker");
    }

    @Test
    void saysHowToPullAModelAndFindsItAfterwards() throws Exception {
        unset("DASHBOT_PROVIDER", "DASHBOT_MODEL");
        install();
        assertThat(rig.failure("no_model")).contains("ollama pull");

        install(Map.of("name", "new"));
        assertThat(rig.model().name()).isEqualTo("new");
    }

    @Test
    void findsAnOllamaThatStartsLater() throws Exception {
        unset("DASHBOT_PROVIDER");
        rig.stub.route("/api/tags", ModelCall::drop);
        assertThat(rig.models().current()).isEmpty();

        install(Map.of("name", "any"));
        assertThat(rig.model().name()).isEqualTo(ModelStub.MODEL);
    }

    @Test
    void noticesAnOllamaThatHasStopped() throws Exception {
        unset("DASHBOT_PROVIDER");
        assertThat(rig.models().current()).isPresent();

        rig.stub.close();
        rig.clock.addAndGet(Duration.ofMinutes(1).toNanos());
        assertThat(rig.models().current()).isEmpty();
    }

    @Test
    void aPortThatHangsIsNoOllama() throws Exception {
        unset("DASHBOT_PROVIDER");
        rig.probe = Rig.SHORT;
        rig.stub.route("/api/tags", ModelCall::awaitClosed);

        assertThat(rig.models().current()).isEmpty();
    }

    @Test
    void doesNotRepeatASlowLookForEveryChat() throws Exception {
        unset("DASHBOT_PROVIDER");
        rig.stub.route("/api/tags", call -> rig.clock.addAndGet(rig.probe.toNanos()));
        assertThat(rig.models().current()).isEmpty();

        install(Map.of("name", "any"));
        assertThat(rig.models().current()).isEmpty();
        rig.clock.addAndGet(Duration.ofMinutes(1).toNanos());
        assertThat(rig.models().current()).isPresent();
    }

    @Test
    void anotherProgramOnThePortIsNoOllama() throws Exception {
        unset("DASHBOT_PROVIDER");
        rig.stub.route("/api/tags", status(200, "<html></html>"));

        assertThat(rig.models().current()).isEmpty();
    }

    @Test
    void aNamedOllamaThatIsDownIsAFailure() {
        unset("DASHBOT_MODEL");
        rig.stub.close();

        assertThat(rig.failure("not_running")).contains("ollama serve");
    }

    @Test
    void aSmallModelGetsSmallerPromptsButTheSameContextSize() throws Exception {
        rig.stub.route("/api/show", status(200, """
                {"model_info":{"general.architecture":"phi","phi.context_length":4096}}"""));
        rig.complete();

        assertThat(rig.model().promptTokens()).isEqualTo(3072);
        assertThat(rig.stub.calls().get(0).json().at("/options/num_ctx").asInt())
                .isEqualTo(16_384);
    }

    @Test
    void keepsTheSameModelAcrossLooks() throws Exception {
        Model first = rig.model();
        rig.clock.addAndGet(Duration.ofMinutes(1).toNanos());

        assertThat(rig.model()).isSameAs(first);
    }

    @Test
    void noneMeansNoModelThoughOllamaRuns() throws Exception {
        rig.environment.put("DASHBOT_PROVIDER", "none");

        assertThat(rig.models().current()).isEmpty();
    }

    @Test
    void keysInTheEnvironmentChooseNothingAndGoNowhere() throws Exception {
        unset("DASHBOT_PROVIDER");
        rig.environment.put("OPENAI_API_KEY", ModelStub.KEY);
        rig.environment.put("DASHBOT_API_KEY", ModelStub.KEY);
        rig.complete();

        assertThat(rig.model().provider()).isEqualTo("ollama");
        assertThat(rig.stub.calls().get(0).header("authorization")).isEmpty();
    }

    private void unset(String... names) {
        List.of(names).forEach(rig.environment::remove);
    }

    private void install(Object... models) {
        rig.stub.route("/api/tags", status(200, Json.write(Map.of("models", models))));
    }
}
