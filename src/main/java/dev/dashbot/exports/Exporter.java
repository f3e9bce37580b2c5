package dev.dashbot.exports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.secret.Secrets;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import java.util.Locale;

/** Exports the workspace or one folder. It sends nothing and changes nothing. */
public record Exporter(Store store) {
    /** {@code path} is a folder's, or empty for the whole workspace. */
    public Export export(ExportFormat format, String path, boolean withSecrets) {
        String folder = path.replaceAll("^/|/$", "");
        Losses losses = new Losses();
        Snapshot snapshot = store.read(tables -> {
            Snapshot whole = Snapshot.of(tables, folder, losses);
            return withSecrets ? whole : new Redactor(secretsOf(tables), losses).redact(whole);
        });
        String title = folder.isEmpty() ? "Workspace" : folder.substring(folder.lastIndexOf('/') + 1);
        JsonNode document = switch (format) {
            case DASHBOT -> ArchiveWriter.write(snapshot);
            case POSTMAN -> new PostmanWriter(snapshot.archive(), losses).write(title, folder);
            case HAR -> new HarWriter(snapshot, losses).write();
        };
        String text = Json.writePretty(document) + "\n";
        String fileName = stem(title) + format.fileEnding();
        if (text.length() > Limits.MAX_BYTES) {
            losses.add(
                    "An import takes 64 MiB at most, so export folder by folder if Dashbot is to read this again",
                    fileName);
        }
        return new Export(fileName, text, snapshot.archive().requests().size(), losses.warnings());
    }

    private static Secrets secretsOf(Tables tables) {
        Secrets secrets = new Secrets(tables.variables());
        tables.environments()
                .all()
                .forEach(environment -> environment.variables().forEach(secrets::learn));
        tables.folders().all().forEach(folder -> secrets.learn(folder.auth()));
        tables.requests().all().forEach(secrets::learn);
        tables.tokens().secrets().forEach(secrets::learnValue);
        return secrets;
    }

    private static String stem(String title) {
        String stem = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return stem.isEmpty() ? "folder" : stem;
    }
}
