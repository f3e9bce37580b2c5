package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Problem;
import dev.dashbot.oauth2.CallbackPage;
import dev.dashbot.oauth2.Flows;
import dev.dashbot.oauth2.Home;
import dev.dashbot.oauth2.Tokens;
import dev.dashbot.workspace.Auth;
import io.javalin.http.Context;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** OAuth 2 sign-ins and cached tokens, and the page that the browser comes back to. */
record OAuth2Routes(Flows flows, Tokens tokens, Gate gate) {
    record Given(@Nullable Auth auth, @Nullable Boolean verifyTls) {
        Auth.OAuth2 oauth2() {
            if (auth instanceof Auth.OAuth2 oauth2) {
                return oauth2;
            }
            throw Problem.invalid("invalid_field", "\"auth\" must be an auth object whose \"type\" is \"oauth2\".");
        }
    }

    record Found(Tokens.@Nullable Summary token) {}

    void register(Api api) {
        api.slowPost("/oauth2/flows", this::start);
        api.get("/oauth2/flows/{id}", input -> flows.get(input.id()));
        api.delete("/oauth2/flows/{id}", input -> flows.cancel(input.id()));
        api.post(
                "/oauth2/tokens/lookup",
                input -> new Found(
                        tokens.lookUp(input.body(Given.class).oauth2()).orElse(null)));
        api.get("/oauth2/tokens", input -> tokens.list(input.range()));
        api.get("/oauth2/tokens/{id}/value", input -> Map.of("accessToken", tokens.reveal(input.id())));
        api.delete("/oauth2/tokens/{id}", input -> Map.of("changeId", tokens.delete(input.id())));
        api.routes().get(Home.CALLBACK_PATH, context -> callback(context, api.slowWork()));
    }

    private Supplier<Object> start(Input input) {
        Given given = input.body(Given.class);
        Auth.OAuth2 auth = given.oauth2();
        Home home = gate.home(input.context());
        return () -> flows.start(auth, requireNonNullElse(given.verifyTls(), true), home);
    }

    private void callback(Context context, Executor slowWork) {
        String query = requireNonNullElse(context.queryString(), "");
        context.future(() -> CompletableFuture.supplyAsync(() -> flows.receive(query), slowWork)
                .thenAccept(page -> context.status(page.status())
                        .contentType(CallbackPage.MEDIA_TYPE)
                        .result(page.html().getBytes(UTF_8))));
    }
}
