package dev.dashbot.llm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Proxies;
import dev.dashbot.testing.ModelStub;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;

/** A stub and the model layer that points at it, on a clock that moves only when the back-off waits. */
final class Rig implements AutoCloseable {
    static final String SCHEMA = """
            {"type":"object","properties":{"explanation":{"type":"string"}},\
            "required":["explanation"],"additionalProperties":false}""";
    static final String REPLY = "{\"explanation\":\"Grüße 🌍, {braces} and \\\"quotes\\\"\"}";
    static final Prompt PROMPT = new Prompt("Be brief.", List.of(new Prompt.Turn(Prompt.Role.USER, "Hello")), SCHEMA);
    static final Duration SHORT = Duration.ofMillis(300);

    final ModelStub stub;
    final Map<String, String> environment;
    final List<String> pieces = new CopyOnWriteArrayList<>();
    final List<Duration> waits = new CopyOnWriteArrayList<>();
    final AtomicLong clock = new AtomicLong();
    final Cancellation cancellation = new Cancellation();
    Duration idle = Duration.ofSeconds(30);
    Duration total = Duration.ofSeconds(60);
    Duration probe = Duration.ofSeconds(30);
    private Models models;

    Rig(String provider) {
        stub = new ModelStub(provider);
        environment = stub.environment();
    }

    /** Made on first use, from the fields as they are then. */
    synchronized Models models() {
        if (models == null) {
            Timing timing = new Timing(idle, total, probe, clock::get, (length, ignored) -> {
                waits.add(length);
                clock.addAndGet(length.toNanos());
            });
            models = new Models(ModelSettings.resolve(environment), new Proxies(environment), timing);
        }
        return models;
    }

    Model model() throws ModelException {
        return models().current().orElseThrow();
    }

    Completion complete() throws ModelException {
        return model().complete(PROMPT, pieces::add, cancellation);
    }

    Future<Completion> completeInBackground() {
        FutureTask<Completion> task = new FutureTask<>(this::complete);
        new Thread(task).start();
        return task;
    }

    /** Asserts that a call fails with the code and without showing the key, and gives the message. */
    String failure(String code) {
        ModelException failure = catchThrowableOfType(ModelException.class, this::complete);
        assertThat(failure).as("the failure").isNotNull();
        assertThat(failure.code()).as(failure.detail()).isEqualTo(code);
        assertThat(failure.detail()).doesNotContain(ModelStub.KEY);
        return failure.detail();
    }

    @Override
    public void close() {
        if (models != null) {
            models.close();
        }
        stub.close();
    }
}
