package dev.dashbot.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Json;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.TestServer;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One real server and one API for a whole class of faults. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DebugRig {
    @AutoClose
    final ApiStub api = new ApiStub();

    @AutoClose
    TestServer app;

    @BeforeAll
    void start(@TempDir Path data) {
        app = new TestServer(data);
    }

    Request create(Fault fault) {
        app.setVariables(fault.variables.stream()
                .map(variable -> variable.withValue(hosted(variable.value())))
                .toArray(Variable[]::new));
        serve(fault);
        return app.create(fault.request
                .url(hosted(fault.request.build().url()))
                .headers(fault.headers)
                .params(fault.params));
    }

    void serve(Fault fault) {
        api.answer((received, exchange) -> {
            if (fault.accepts.test(received)) {
                ApiStub.respond(exchange, 200, "{}");
            } else {
                fault.refusal.handle(received, exchange);
            }
        });
    }

    /** Debugging must send nothing, show no credential, and offer only actions that hold. */
    Message.Reply debug(Request request) {
        int sends = api.received().size();
        Message.Reply reply = app.ask(request.id(), "why does this fail?", "");
        assertThat(api.received()).hasSize(sends);
        assertThat(Json.write(reply)).doesNotContain(Fault.TOKEN);
        assertThat(reply.dropped()).isEmpty();
        return reply;
    }

    void assertMended(Fault fault) {
        Request request = create(fault);
        assertThat(assertMended(request).explanation()).contains(fault.says);
    }

    Message.Reply assertMended(Request request) {
        assertThat(new Health(app.send(request)).isSound())
                .as("sound before the fix")
                .isFalse();
        Message.Reply reply = debug(request);
        assertThat(reply.actions()).as(reply.explanation()).isNotEmpty();
        app.applyAll(reply);
        assertThat(new Health(app.send(request)).isSound())
                .as("%s%n%s", reply.explanation(), app.read(request))
                .isTrue();
        return reply;
    }

    void assertNoFix(Fault fault) {
        Request request = create(fault);
        app.send(request);
        Message.Reply reply = debug(request);
        assertThat(reply.actions()).as(reply.explanation()).isEmpty();
        assertThat(reply.explanation()).contains(fault.says);
    }

    private String hosted(String text) {
        return text.replaceAll("(?<![\\w+])@", api.host());
    }
}
