package dev.dashbot.mcp;

import dev.dashbot.assistant.AgentInbox;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Fetcher;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Source;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.List;

record ImportRequests(AgentInbox inbox, Fetcher fetcher, Desk desk, Drafts drafts) implements Tool {
    /** All of it comes from the agent's own text, and none from the workspace. */
    record Report(
            String status,
            String format,
            String title,
            int total,
            List<ListRequests.Entry> drafts,
            List<Variable> variables,
            List<String> warnings) {}

    @Override
    public Definition definition() {
        return new Definition(
                "import_requests",
                "Import requests",
                "Reads cURL commands, an OpenAPI or Swagger spec, or a Postman, Insomnia, HAR or Dashbot file. The import waits in Dashbot's global thread until the user accepts it. Its requests are drafts at once, whose ids work in the other tools; a draft gets none of the user's credentials or variables.",
                Definition.Effect.FETCHES_AND_PROPOSES,
                List.of(
                        Parameter.text(
                                        "text",
                                        "The content itself, or an http(s) URL to fetch it from without credentials. No local file is read.")
                                .required(),
                        Parameter.flag(
                                "propose", "False makes only drafts, and asks nothing of the user. True by default.")));
    }

    @Override
    public Result call(Call call) {
        Imported imported = inbox.read(source(call));
        Subject global = desk.global();
        String status = "Nothing was saved or proposed.";
        if (call.flag("propose", true)) {
            inbox.offerImport(
                    call.agent(), imported, global.situation(), desk.global().secrets());
            status = "Nothing is saved yet: the import waits for the user in Dashbot's global thread.";
        }
        List<Request> requests = drafts.add(imported);
        if (requests.size() > ListRequests.DEFAULT_LIMIT) {
            status += " list_requests with drafts gives the rest of its drafts.";
        }
        Masker masker = global.masker();
        return Result.of(
                new Report(
                        status,
                        imported.format(),
                        imported.overview().title(),
                        requests.size(),
                        requests.stream()
                                .limit(ListRequests.DEFAULT_LIMIT)
                                .map(request -> ListRequests.Entry.of(request, masker))
                                .toList(),
                        imported.variables().stream().map(masker::mask).toList(),
                        imported.warnings().stream().map(Warning::message).toList()),
                masker);
    }

    private Source source(Call call) {
        String text = call.text("text");
        if (text.length() > Limits.MAX_BYTES) {
            throw Limits.tooLarge("The text");
        } else if (text.strip().matches("(?i)(?!https?:)[^\\s{]{1,300}\\.(?:json|ya?ml|har|sh|txt)")) {
            throw Problem.invalid(
                    "invalid_argument",
                    "This looks like a file's path, and Dashbot reads no file for an agent. Pass the file's content as \"text\".");
        }
        return Fetcher.loneUrl(text)
                .map(url -> fetcher.fetch(url, call.cancellation()))
                .orElseGet(() -> Source.pasted(text));
    }
}
