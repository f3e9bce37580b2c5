package dev.dashbot.imports;

import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.List;

/**
 * What an importer read, not yet saved. Requests have no id.
 *
 * @param attachments the files that the requests refer to, such as a body that is not text
 */
public record Imported(
        String format,
        List<Request> requests,
        List<Variable> variables,
        List<Attachment> attachments,
        List<Warning> warnings) {}
