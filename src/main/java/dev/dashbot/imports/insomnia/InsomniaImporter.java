package dev.dashbot.imports.insomnia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import dev.dashbot.imports.collection.TreeFolder;
import java.util.List;
import java.util.regex.Pattern;

/** Reads Insomnia's export formats 4 and 5, as JSON or YAML. Holds no state. */
public final class InsomniaImporter implements Importer {
    private static final Pattern FORMAT_4 = Pattern.compile("\\b_type[\"']?\\s*+:\\s*+[\"']?export\\b");
    private static final Pattern RESOURCE_ID =
            Pattern.compile("parentId[\"']?\\s*+:\\s*+[\"']?(?:wrk_|fld_|__WORKSPACE_ID__)");
    private static final Pattern FORMAT_5 =
            Pattern.compile("\\btype[\"']?\\s*+:\\s*+[\"']?\\w++\\.insomnia(?:\\.rest)?\\\\?/\\d");

    /** Format 3 has the same resources as 4. The two before it have another shape. */
    private static final int OLDEST_FORMAT = 3;

    @Override
    public boolean recognises(Source source) {
        return source.hasKey("__export_format")
                || has(source, "_type", FORMAT_4)
                || has(source, "resources", RESOURCE_ID)
                || has(source, "type", FORMAT_5);
    }

    @Override
    public Imported read(Source source) {
        JsonNode document = source.document();
        if (document.path("__export_format").asInt(OLDEST_FORMAT) < OLDEST_FORMAT) {
            throw Problem.invalid(
                    "unsupported_version",
                    "This is in one of Insomnia's first export formats, which Dashbot doesn't read. Import it into Insomnia, and export it again as v4 or v5.");
        }
        Harvest harvest = new Harvest();
        List<Workspace> workspaces = Nodes.text(document.path("type")).contains(".insomnia")
                ? List.of(Format5.read(document, harvest))
                : new Format4(document, harvest).workspaces();
        TreeFolder root = TreeFolder.root(harvest);
        for (Workspace workspace : workspaces) {
            new WorkspaceReader(harvest).read(workspace, root, workspaces.size() > 1);
        }
        String title = workspaces.size() == 1 ? workspaces.get(0).name() : "";
        return harvest.finish("insomnia", Imported.Overview.of("Insomnia export", title));
    }

    private static boolean has(Source source, String key, Pattern mark) {
        return source.hasKey(key) && mark.matcher(source.text()).find();
    }
}
