package dev.dashbot.doc;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.codegen.ClientCode;
import dev.dashbot.contract.Contract;
import dev.dashbot.contract.Contracts;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.History;
import dev.dashbot.send.SendRecord;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Documents requests and folders. It sends nothing. Safe for many threads; call it outside a transaction. */
public final class Documenter {
    private final Store store;
    private final ClientCode clientCode;
    private final Contracts contracts;
    private final DocumentMaskers maskers;

    /** {@code otherKeys} gives credentials that the workspace doesn't hold, such as a model's. */
    public Documenter(Store store, ClientCode clientCode, Supplier<List<String>> otherKeys) {
        this.store = store;
        this.clientCode = clientCode;
        this.contracts = new Contracts(store);
        this.maskers = new DocumentMaskers(store, otherKeys);
    }

    /** An unknown id is a {@link Problem}. */
    public Document request(String id) {
        Request request = store.read(tables -> tables.requests().get(id));
        return request(request, History.of(store, request), contracts.of(request))
                .toDocument();
    }

    public Chapter request(Request request, Optional<History> history, Optional<Contract> contract) {
        Variables variables = store.read(Tables::variables);
        List<Request> neighbours = all().stream()
                .filter(other -> other.folder().equals(request.folder()))
                .toList();
        return chapter(
                request, history, contract, variables, maskers.knowing(variables, neighbours, List.of(request)), 1);
    }

    /** The requests in and below a folder, or with an empty path all. A folder with none is a {@link Problem}. */
    public Manual folder(String path) {
        List<Request> requests = inTreeOrder(all().stream()
                .filter(request ->
                        path.isEmpty() || Folder.lineage(request.folder()).contains(path))
                .toList());
        if (requests.isEmpty()) {
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    "not_found",
                    path.isEmpty()
                            ? "The workspace has no request to document. Create or import one."
                            : "There is no request in a folder \"%s\". Give its whole path, such as Shop/Users."
                                    .formatted(Texts.shorten(path, 100)));
        }
        Variables variables = store.read(Tables::variables);
        Masker masker = maskers.knowing(variables, requests, requests);
        Map<String, Map<String, Contract>> specs = new HashMap<>();
        List<Chapter> chapters = new ArrayList<>();
        for (Request request : requests) {
            Optional<Contract> contract = Optional.ofNullable(request.operation())
                    .map(link -> specs.computeIfAbsent(link.specId(), contracts::ofSpec)
                            .get(link.key()));
            chapters.add(chapter(request, History.of(store, request), contract, variables, masker, 2));
        }
        return new Manual(masker.mask(path), chapters);
    }

    /** The path of every folder that has a request in or below it. */
    public List<String> folders() {
        return all().stream()
                .flatMap(request -> Folder.lineage(request.folder()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private Chapter chapter(
            Request request,
            Optional<History> history,
            Optional<Contract> contract,
            Variables variables,
            Masker masker,
            int level) {
        Request effective = store.read(tables -> tables.withEffectiveAuth(request));
        List<SendRecord> sends = history.stream()
                .flatMap(all -> Stream.concat(Stream.of(all.last()), all.earlier().get().stream()))
                .filter(send -> endpoint(send.request()).equals(endpoint(request)))
                .toList();
        return Chapter.of(new Material(effective, variables, sends, contract, new Quoter(masker)), clientCode, level);
    }

    /** What a send to another method or path got is not this request's answer. Another id in the path makes no difference. */
    private static String endpoint(Request request) {
        String path = request.toBuilder().operation(null).build().path();
        return request.method() + " "
                + path.replaceAll("(?<=/)(?:\\d++|[\\w-]{12,}+(?<=\\d[\\w-]{0,11})|\\{[^/]*+)(?=/|$)", "*");
    }

    /** A folder's requests stay together, in the order in which the folders first come. */
    private static List<Request> inTreeOrder(List<Request> requests) {
        Map<String, List<Request>> byFolder = new LinkedHashMap<>();
        requests.forEach(request -> byFolder.computeIfAbsent(request.folder(), folder -> new ArrayList<>())
                .add(request));
        String top = byFolder.keySet().stream()
                .min(Comparator.comparingInt(folder -> Folder.lineage(folder).size()))
                .orElse("");
        return byFolder.entrySet().stream()
                .sorted(Comparator.comparing(folder -> !folder.getKey().equals(top)))
                .flatMap(folder -> folder.getValue().stream())
                .toList();
    }

    private List<Request> all() {
        return store.read(tables -> tables.requests().all());
    }
}
