package dev.dashbot.script;

import dev.dashbot.testing.ApiStub;
import dev.dashbot.testing.Scripted;
import dev.dashbot.testing.TestServer;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test class one server, and each test clean variables. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ScriptTestBase {
    Scripted scripted;
    ApiStub api;
    TestServer server;

    @BeforeAll
    void start(@TempDir Path data) {
        scripted = new Scripted(data);
        api = scripted.api;
        server = scripted.server;
    }

    @BeforeEach
    void reset() {
        scripted.reset();
    }

    @AfterAll
    void stop() {
        scripted.close();
    }
}
