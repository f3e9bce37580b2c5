package dev.dashbot.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Request;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;

/** Finds a request's contract. Safe for many threads. */
public final class Contracts {
    private record Parsed(String attachmentId, JsonNode root) {}

    private final Store store;

    /** People work with one API at a time, and parsing a large spec takes a second. */
    private SoftReference<Parsed> latest = new SoftReference<>(null);

    public Contracts(Store store) {
        this.store = store;
    }

    /** Empty if the request is from no spec, or its operation has left the spec. Call it outside a transaction. */
    public Optional<Contract> of(Request request) {
        Request.Operation link = request.operation();
        if (link == null) {
            return Optional.empty();
        }
        return store.read(tables -> tables.specs().find(link.specId()))
                .flatMap(spec -> root(spec.attachmentId()))
                .flatMap(root -> Contract.find(root, link.key()));
    }

    /** A spec's operations by their keys; none if it is gone. Call it outside a transaction. */
    public Map<String, Contract> ofSpec(String specId) {
        return store.read(tables -> tables.specs().find(specId))
                .flatMap(spec -> root(spec.attachmentId()))
                .map(Contract::all)
                .orElse(Map.of());
    }

    private synchronized Optional<JsonNode> root(String attachmentId) {
        Parsed parsed = latest.get();
        if (parsed != null && parsed.attachmentId().equals(attachmentId)) {
            return Optional.of(parsed.root());
        }
        Optional<JsonNode> root = store.read(tables -> tables.attachments().find(attachmentId))
                .flatMap(file -> Json.parse(new String(file.bytes(), UTF_8)));
        root.ifPresent(tree -> latest = new SoftReference<>(new Parsed(attachmentId, tree)));
        return root;
    }
}
