package dev.dashbot.store;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Revisioned;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The credentials in every request and folder, for masking them where they turn up elsewhere. It reads the workspace
 * once and then only what changes, and forgets nothing, since a replaced token may still be good. Safe for many threads.
 */
public final class StoredCredentials {
    private final Set<String> values = new HashSet<>();
    private final Store store;
    private long seen = -1;

    public StoredCredentials(Store store) {
        this.store = store;
    }

    public synchronized Set<String> current() {
        seen = store.read(tables -> {
            long last = tables.changeLog().lastSeq();
            Map<Kind, Set<String>> touched =
                    seen < 0 ? Map.of() : tables.changeLog().touched(seen, last);
            Secrets secrets = new Secrets(Variables.of(List.of()));
            for (Request request : due(tables.requests(), touched.get(Kind.REQUEST))) {
                secrets.learn(request.auth());
                secrets.learnRows(Stream.concat(request.headers().stream(), request.params().stream())
                        .filter(Row::enabled)
                        .toList());
            }
            due(tables.folders(), touched.get(Kind.FOLDER)).forEach(folder -> secrets.learn(folder.auth()));
            values.addAll(secrets.distinctive());
            return last;
        });
        return Set.copyOf(values);
    }

    private <T extends Revisioned<T>> List<T> due(DocumentTable<T> table, @Nullable Set<String> touched) {
        return seen < 0
                ? table.all()
                : requireNonNullElse(touched, Set.<String>of()).stream()
                        .flatMap(id -> table.find(id).stream())
                        .toList();
    }
}
