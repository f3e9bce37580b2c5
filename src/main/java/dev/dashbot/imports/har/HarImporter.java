package dev.dashbot.imports.har;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.collection.Harvest;
import dev.dashbot.imports.collection.Nodes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads HAR 1.1 and 1.2. Holds no state. */
public final class HarImporter implements Importer {
    private static final Pattern LOG =
            Pattern.compile("\"log\"\\s*+:\\s*+\\{(\\s*+\"version\"\\s*+:\\s*+\"1\\.[12]\")?");
    private static final Pattern CREATOR = Pattern.compile("\"creator\"\\s*+:\\s*+\\{");
    private static final Pattern REQUEST = Pattern.compile("\"request\"\\s*+:\\s*+\\{");

    @Override
    public boolean recognises(Source source) {
        String text = source.text();
        Matcher log = LOG.matcher(text);
        if (!source.hasKey("log") || !log.find()) {
            return false;
        }
        boolean hasVersion = log.group(1) != null;
        boolean hasEntries = text.contains("\"entries\"");
        return text.contains("\"startedDateTime\"")
                || (CREATOR.matcher(text).find() && (hasVersion || text.contains("\"version\"")))
                || (hasEntries
                        && REQUEST.matcher(text).find()
                        && text.contains("\"method\"")
                        && text.contains("\"url\""))
                || (hasVersion && text.contains("\"pages\""));
    }

    @Override
    public Imported read(Source source) {
        JsonNode log = source.document().path("log");
        Creator creator = Creator.of(log);
        Harvest harvest = new Harvest();
        int number = 0;
        for (JsonNode entry : Nodes.list(log.path("entries"))) {
            number++;
            new HarEntry(entry, creator, harvest).read(number).ifPresent(harvest::add);
        }
        return harvest.finish(
                "har", Imported.Overview.of(creator == Creator.API_DASH ? "API Dash export" : "HAR file", ""));
    }
}
