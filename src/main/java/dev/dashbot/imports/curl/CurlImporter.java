package dev.dashbot.imports.curl;

import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.curl.shell.Command;
import dev.dashbot.imports.curl.shell.Paste;
import dev.dashbot.imports.curl.shell.Script;
import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.ArrayList;
import java.util.List;

/** Reads curl commands as people paste them. Holds no state, so one instance serves any number of threads. */
public final class CurlImporter implements Importer {
    private final OptionTable options = new OptionTable();

    @Override
    public boolean recognises(Source source) {
        return recognises(source.text());
    }

    boolean recognises(String text) {
        return Script.isPasted(text);
    }

    @Override
    public Imported read(Source source) {
        return read(source.text(), source.neighbours());
    }

    Imported read(String text) {
        return read(text, Neighbours.NONE);
    }

    private Imported read(String text, Neighbours neighbours) {
        DiskFiles files = new DiskFiles(neighbours);
        Paste paste = new Paste(text);
        ShellVariables variables = new ShellVariables(paste);
        List<Request> requests = new ArrayList<>();
        List<Attachment> attachments = new ArrayList<>();
        List<Command> commands = Script.commands(paste, variables);
        for (Command command : commands) {
            Context context = new Context(paste, variables, command, files, attachments);
            for (Transfer transfer : new ArgumentParser(options, context).parse()) {
                requests.addAll(new RequestReader(transfer, context).read());
            }
        }
        if (commands.isEmpty()) {
            throw paste.error(0, "the text holds no curl command", "Paste a command that starts with curl");
        } else if (requests.isEmpty()) {
            throw RequestReader.missingUrl(paste, commands.get(0));
        }
        List<Variable> used = UsedVariables.of(requests, variables);
        return new Imported(
                "curl",
                Imported.Overview.of("cURL", ""),
                List.copyOf(requests),
                used,
                List.of(),
                List.copyOf(attachments),
                paste.warnings(),
                null);
    }
}
