package dev.dashbot.imports;

import dev.dashbot.base.Texts;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do. Secret variables are masked.
 *
 * @param requests whole, as saved; those that a dry run would create have no id
 * @param folders the folder whose auth the requests inherit, if the import made one
 * @param changeId undoes the import; null for a dry run
 */
public record ImportResult(
        String format,
        List<Request> requests,
        List<Variable> variables,
        List<Environment> environments,
        List<Folder> folders,
        Changes changes,
        List<Warning> warnings,
        @Nullable String changeId) {

    /**
     * The import's requests by key, such as "GET /pets".
     *
     * @param changed operations that were imported before, and that this version of the spec describes differently
     * @param removed operations that this version lacks; their requests stay
     */
    public record Changes(List<String> added, List<String> changed, List<String> removed) {}

    /** One sentence, such as "12 requests added, 3 changed." */
    public String summary() {
        List<String> parts = new ArrayList<>();
        if (!changes.added().isEmpty()) {
            parts.add(Texts.count(changes.added().size(), "request") + " added");
        }
        if (!changes.changed().isEmpty()) {
            parts.add(Texts.count(changes.changed().size(), "request") + " changed");
        }
        if (!changes.removed().isEmpty()) {
            parts.add(Texts.count(changes.removed().size(), "operation") + " removed from the spec");
        }
        if (!environments.isEmpty()) {
            parts.add(Texts.count(environments.size(), "environment") + " added");
        }
        if (requests.isEmpty() && !variables.isEmpty()) {
            parts.add(Texts.count(variables.size(), "variable") + " added");
        }
        return parts.isEmpty() ? "Everything was up to date." : String.join(", ", parts) + ".";
    }
}
