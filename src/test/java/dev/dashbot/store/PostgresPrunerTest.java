package dev.dashbot.store;

import dev.dashbot.testing.TestPostgres;
import dev.dashbot.testing.TestServer;
import java.nio.file.Path;
import java.util.Map;

class PostgresPrunerTest extends PrunerTest {
    @Override
    TestServer start(Path data) {
        return new TestServer(
                data,
                Map.of(
                        "DASHBOT_PROVIDER",
                        "none",
                        "DASHBOT_DB",
                        TestPostgres.shared().url(data)));
    }
}
