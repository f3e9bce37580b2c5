package dev.dashbot.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.assistant.AgentInbox;
import dev.dashbot.assistant.action.Draft;
import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.envelope.EnvelopeReader;
import dev.dashbot.assistant.envelope.Reading;
import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Action;
import java.util.List;
import java.util.Map;

record ProposeActions(AgentInbox inbox, Desk desk) implements Tool {
    private static final List<String> ACTIONS = List.of(
            "add_header",
            "update_header",
            "delete_header",
            "disable_header",
            "set_param",
            "delete_param",
            "update_url",
            "update_method",
            "update_body",
            "set_auth",
            "set_script",
            "set_setting",
            "set_variable",
            "apply_curl",
            "add_test");

    private static final String DESCRIPTION = """
            Proposes edits of a saved request or a variable. Each is validated and applied to a copy, then waits with its \
            diff in the request's thread until the user applies it. Nothing changes or is sent now, and no script runs. \
            Write {{name}} for a credential, never ••••••. The actions, with field and value:
            - add_header, update_header, set_param, set_variable: a name; its value
            - delete_header, disable_header, delete_param: a name
            - update_url, update_method, update_body: no field; the whole new text
            - set_auth: no field; JSON such as {"type":"bearer","token":"{{token}}"}
            - set_script: preRequestScript or postResponseScript; the whole JavaScript, with Postman's pm API
            - set_setting: followRedirects or timeoutMs; its value
            - apply_curl: apply_to_selected or apply_to_new; a cURL command
            - add_test: no field; JavaScript with one pm.test(…)""";

    record Offered(String action, String field, List<Action.Difference> preview, String warning) {}

    record Report(String status, List<Offered> offered, List<String> dropped) {}

    @Override
    public Definition definition() {
        Map<String, Object> text = Map.of("type", "string");
        Map<String, Object> action = Map.of(
                "type",
                "object",
                "required",
                List.of("action"),
                "properties",
                Map.of("action", Map.of("type", "string", "enum", ACTIONS), "field", text, "value", text));
        return new Definition(
                "propose_actions",
                "Propose edits",
                DESCRIPTION,
                Definition.Effect.PROPOSES,
                List.of(
                        Parameter.text(
                                "request",
                                "A saved request's id or name. Without one, the proposal goes to the global thread."),
                        Parameter.text("explanation", "Why, for the user, in short Markdown.")
                                .required(),
                        Parameter.list("actions", "The edits, in order, each as {action, field, value}.", action),
                        Parameter.flag(
                                "with_fixes",
                                "Also offers the fixes of diagnose_request, with any credentials that they hold.")));
    }

    @Override
    public Result call(Call call) {
        Subject subject = call.text("request").isEmpty() ? desk.global() : desk.find(call.text("request"));
        if (subject.isDraft()) {
            throw Problem.invalid(
                    "invalid_argument",
                    "A draft has no thread. Import it again as you want it, or name a saved request.");
        }
        List<Proposal> fixes = call.flag("with_fixes", false)
                ? Proposal.of(desk.diagnose(subject).edits())
                : List.of();
        Draft masked = new Draft(
                subject.situation().request() == null ? null : subject.maskedRequest(),
                subject.maskedVariables(),
                null);
        AgentInbox.Receipt receipt =
                inbox.propose(call.agent(), envelope(call), fixes, subject.situation(), masked, subject.secrets());
        List<Offered> offered = receipt.actions().stream()
                .map(action -> new Offered(
                        action.action(),
                        action.field(),
                        action.preview(),
                        action.meta().getOrDefault("warning", "")))
                .toList();
        String status = offered.isEmpty()
                ? "Nothing was proposed, since no action is left. Give \"actions\" that pass the checks."
                : "Nothing has changed yet: this waits for the user in Dashbot's chat. get_request shows when it is applied.";
        Result result = Result.of(new Report(status, offered, receipt.dropped()), subject.masker());
        return offered.isEmpty() ? result.asError() : result;
    }

    private static Reading.Envelope envelope(Call call) {
        ObjectNode envelope =
                Json.object().put("explanation", Texts.shorten(call.text("explanation"), Result.PAGE_LENGTH));
        ArrayNode actions = envelope.putArray("actions");
        call.arguments().path("actions").forEach(action -> actions.add(completed(action)));
        return new EnvelopeReader().envelope(envelope);
    }

    /** With what a model's envelope has, and an agent need not say. */
    private static ObjectNode completed(JsonNode given) {
        String name = given.path("action").asText();
        if (!(given instanceof ObjectNode object) || !ACTIONS.contains(name)) {
            throw Problem.invalid(
                    "invalid_argument",
                    "There is no action \"%s\". Give each as {action, field, value}, with one of: %s."
                            .formatted(name, String.join(", ", ACTIONS)));
        }
        ObjectNode action = object.deepCopy();
        if (name.equals("disable_header")) {
            action.put("value", "");
        }
        return action.put(
                "target",
                switch (name) {
                    case "set_variable" -> Proposal.ENVIRONMENT;
                    case "add_test" -> Proposal.TEST;
                    default -> Proposal.REQUEST;
                });
    }
}
