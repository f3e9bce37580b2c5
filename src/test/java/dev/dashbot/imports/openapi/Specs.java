package dev.dashbot.imports.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Network;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Source;
import dev.dashbot.send.Sender;
import dev.dashbot.testing.ApiStub;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import dev.dashbot.workspace.Warning;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Imports small specs titled "Shop", and sends what comes of them. */
final class Specs {
    static final String HEAD = "openapi: 3.0.3\ninfo: {title: Shop, version: '1'}\n";
    static final String SERVER = "servers: [{url: 'https://shop.example'}]\n";

    private Specs() {}

    static Imported read(String text) {
        return new OpenApiImporter().read(Source.pasted(text));
    }

    static Imported openApi(String rest) {
        return read(HEAD + SERVER + rest);
    }

    static Imported swagger(String rest) {
        return read("swagger: '2.0'\ninfo: {title: Shop, version: '1'}\nhost: shop.example\n" + rest);
    }

    static Request only(Imported imported) {
        assertThat(imported.requests()).hasSize(1);
        return imported.requests().get(0);
    }

    static List<String> warnings(Imported imported) {
        return imported.warnings().stream().map(Warning::message).toList();
    }

    /** What a stub in place of every server receives of the only request. Each secret holds its name in lower case. */
    static ApiStub.Received sent(Imported imported) {
        try (ApiStub api = new ApiStub()) {
            List<Variable> variables = imported.variables().stream()
                    .map(variable -> variable.withValue(
                            variable.secret() ? variable.name().toLowerCase(Locale.ROOT) : api.url()))
                    .toList();
            Exchange exchange = new Sender(Network.of(Map.of()), id -> Optional.empty())
                    .send(only(imported), Variables.of(variables), new Cancellation())
                    .exchange();
            assertThat(exchange.error()).isNull();
            return api.last();
        }
    }
}
