package dev.dashbot.assistant;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.Envelopes;
import dev.dashbot.testing.ModelStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The real server, with a scripted model and an API to send to. */
abstract class AssistantRig {
    @AutoClose
    final ApiStub api = new ApiStub();

    @AutoClose
    final ModelStub model = new ModelStub("ollama");

    @TempDir
    Path data;

    TestServer app;

    @BeforeEach
    void start() {
        app = new TestServer(data, model.environment());
    }

    @AfterEach
    void stop() {
        app.close();
    }

    Request.Builder toApi() {
        return Request.builder().url(api.url() + "/orders");
    }

    Message.Reply propose(Request request, Object... actions) {
        model.say(Envelopes.envelope("Try this.", actions));
        return app.ask(request.id(), "change it", "general");
    }

    /** The text of every message of a call to the model. */
    String prompt(int call) {
        return Json.parse(model.calls().get(call).body())
                .orElseThrow()
                .path("messages")
                .valueStream()
                .map(message -> message.path("content").asText())
                .collect(joining("\n"));
    }
}
