package dev.dashbot.script;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Filler;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A script's calls about variables. */
final class VariableCalls {
    private record Call(Scopes.@Nullable Scope scope, String name, String value, boolean json) {}

    private final Allowance stored =
            new Allowance(1000, "It set over %s variables or %s of values, and was stopped. Keep less.");
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Scopes scopes;

    VariableCalls(Scopes scopes) {
        this.scopes = scopes;
    }

    /** Takes and gives JSON. */
    String answer(String name, String argument) {
        Call call = Json.read(argument, Call.class);
        Scopes.Scope scope = requireNonNullElse(call.scope(), Scopes.Scope.LOCAL);
        switch (name) {
            case "getVariable" -> {
                return Optional.ofNullable(scopes.visible(scope).get(call.name()))
                        .map(Json::write)
                        .orElse("null");
            }
            case "listVariables" -> {
                return Json.write(scopes.visible(scope).values());
            }
            case "activeEnvironment" -> {
                return scopes.activeName().map(Json::write).orElse("null");
            }
            case "isShared" -> {
                return Boolean.toString(scopes.isShared(scope));
            }
            case "fill" -> {
                return Json.write(new Filler(scopes.inForce()).fill(call.value()));
            }
            case "setVariable" -> set(scope, call);
            case "unsetVariable" -> scopes.unset(scope, call.name());
            default -> throw Problem.invalid("unknown_call", "There is no call \"" + Texts.shorten(name, 40) + "\".");
        }
        return "null";
    }

    private void set(Scopes.Scope scope, Call call) {
        if (call.name().isBlank()) {
            throw Problem.invalid("invalid_variable", "A variable needs a name.");
        }
        int size = call.name().length() + call.value().length();
        Integer earlier = sizes.put(scope + " " + call.name(), size);
        stored.spend(earlier == null ? 1 : 0, size - requireNonNullElse(earlier, 0));
        scopes.set(scope, call.name(), call.value(), call.json());
    }
}
