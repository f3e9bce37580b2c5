package dev.dashbot.diagnose.field;

import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.workspace.Body;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The members of a JSON body, or of a GraphQL operation's variables. */
record JsonInputs(JsonText json, Function<String, Setup> writer) implements Inputs {
    static Optional<JsonInputs> of(Setup setup) {
        if (setup.request().body() instanceof Body.GraphQl operation) {
            return JsonText.readExact(operation.variables().isBlank() ? "{}" : operation.variables(), setup::fill)
                    .map(json -> new JsonInputs(
                            json,
                            text -> setup.withBody(
                                    new Body.GraphQl(operation.query(), text, operation.operationName()))));
        }
        return JsonText.readExact(setup.bodyText(), setup::fill)
                .map(json -> new JsonInputs(json, text -> setup.withBody(new Body.Text(text))));
    }

    @Override
    public Parameter.Location in() {
        return Parameter.Location.BODY;
    }

    @Override
    public List<List<String>> paths() {
        return json.members().keySet().stream().filter(path -> !path.isEmpty()).toList();
    }

    @Override
    public String value(List<String> path) {
        return json.value(path).orElseThrow();
    }

    @Override
    public Setup withValue(List<String> path, String value) {
        return writer.apply(json.withValue(path, value));
    }

    @Override
    public Setup withName(List<String> path, String name) {
        return writer.apply(json.withKey(path, name));
    }

    @Override
    public Setup without(List<String> path) {
        return writer.apply(json.without(path));
    }

    @Override
    public Optional<Setup> with(List<String> path, String value) {
        List<String> parent = path.subList(0, path.size() - 1);
        return json.value(parent)
                .filter(typed -> typed.startsWith("{") && !typed.startsWith("{{"))
                .map(object -> writer.apply(json.withMember(parent, path.get(parent.size()), value)));
    }
}
