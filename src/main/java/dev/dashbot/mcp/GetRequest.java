package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.ExchangeSummary;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Map;

record GetRequest(Desk desk) implements Tool {
    @Override
    public Definition definition() {
        return new Definition(
                "get_request",
                "Read a request",
                "Gives one request whole: URL, parameters, headers, body, auth and scripts, with the variables that it names and how its last send ended. Credentials read as ••••••.",
                Definition.Effect.READS,
                List.of(Parameter.request()));
    }

    @Override
    public Result call(Call call) {
        Subject subject = desk.find(call.text("request"));
        ObjectNode view = (ObjectNode) Json.tree(subject.maskedRequest());
        view.properties().removeIf(field -> isEmpty(field.getValue()));
        if (subject.request().auth() instanceof Auth.Inherit) {
            view.set(
                    "inheritedAuth",
                    Json.tree(subject.masker().mask(subject.situation().inherited())));
        }
        Variables variables = subject.maskedVariables();
        if (variables.active() != null) {
            view.put("environment", variables.active().name());
        }
        Map<String, Variable> effective = variables.effective();
        for (String name : Filler.namesIn(view.toString())) {
            Variable variable = effective.get(name);
            if (variable != null) {
                view.withArrayProperty("variables").add(Json.tree(variable));
            } else if (!name.startsWith("$")) {
                view.withArrayProperty("undefinedVariables").add(name);
            }
        }
        subject.situation()
                .lastSend()
                .ifPresent(send -> view.set("lastSend", Json.tree(ExchangeSummary.of(send.exchange()))));
        return Result.of(view, subject.masker());
    }

    private static boolean isEmpty(JsonNode value) {
        return value.isNull()
                || (value.isContainerNode() ? value.isEmpty() : value.asText().isEmpty());
    }
}
