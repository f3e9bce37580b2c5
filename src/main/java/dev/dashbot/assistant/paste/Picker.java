package dev.dashbot.assistant.paste;

import dev.dashbot.base.Texts;
import dev.dashbot.imports.Imported;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The value of {@code import_now_openapi}: what the user picks from. */
record Picker(
        String format, String kind, String title, String version, List<Entry> operations, List<String> environments) {
    private static final int MAX_TEXT = 200;

    /**
     * One request of the import.
     *
     * @param name empty where it would only repeat the path
     * @param group its tag or folder
     * @param imported whether it is in the workspace, from before or from this import
     */
    record Entry(String key, String method, String path, String name, String group, boolean imported) {}

    static Picker of(Imported imported, Predicate<String> isImported, Masker masker) {
        List<String> keys = imported.keys();
        boolean hasTopFolder = imported.requests().stream()
                        .map(request -> request.folder().split("/", 2)[0])
                        .distinct()
                        .count()
                == 1;
        List<Entry> entries = new ArrayList<>();
        for (Request request : imported.requests()) {
            String key = keys.get(entries.size());
            String path = request.operation() == null
                    ? masker.mask(request.url().split("[?#]", 2)[0])
                    : request.operation().path();
            String name = request.name().equals(path) || request.name().equals(request.method() + " " + request.path())
                    ? ""
                    : masker.mask(request.name());
            String group = hasTopFolder ? request.folder().replaceFirst("^[^/]*/?", "") : request.folder();
            entries.add(new Entry(
                    key,
                    request.method(),
                    Texts.shorten(path, MAX_TEXT),
                    Texts.shorten(name, MAX_TEXT),
                    group,
                    isImported.test(key)));
        }
        Imported.Overview overview = imported.overview();
        return new Picker(
                imported.format(),
                overview.kind(),
                overview.title(),
                overview.version(),
                entries,
                imported.environments().stream().map(Environment::name).toList());
    }
}
