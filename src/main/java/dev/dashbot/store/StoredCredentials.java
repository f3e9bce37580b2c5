package dev.dashbot.store;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Revisioned;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The credentials in every request and folder, for masking them where they turn up elsewhere. It reads the workspace
 * once and then only what changes, and remembers a replaced token, which may still be good. Safe for many threads.
 */
public final class StoredCredentials {
    /** After this many new values it reads the workspace afresh, and so forgets the replaced ones. */
    private static final int MAX_REPLACED = 10_000;

    private final Store store;
    private Set<String> values = Set.of();
    private int afterLastReading;
    private long seen = -1;

    public StoredCredentials(Store store) {
        this.store = store;
    }

    public Set<String> current() {
        return store.read(tables -> catchUp(tables, tables.changeLog().lastSeq()));
    }

    /** Locks only once it has a connection, so that its callers may hold one. */
    private synchronized Set<String> catchUp(Tables tables, long last) {
        if (last <= seen) {
            return values;
        }
        if (values.size() > afterLastReading + MAX_REPLACED) {
            seen = -1;
            values = Set.of();
        }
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
        if (!values.containsAll(secrets.distinctive())) {
            values = Set.copyOf(Stream.concat(values.stream(), secrets.distinctive().stream())
                    .toList());
        }
        if (seen < 0) {
            afterLastReading = values.size();
        }
        seen = last;
        return values;
    }

    private <T extends Revisioned<T>> List<T> due(DocumentTable<T> table, @Nullable Set<String> touched) {
        return seen < 0
                ? table.all()
                : requireNonNullElse(touched, Set.<String>of()).stream()
                        .flatMap(id -> table.find(id).stream())
                        .toList();
    }
}
