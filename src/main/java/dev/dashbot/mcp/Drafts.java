package dev.dashbot.mcp;

import static java.util.Objects.requireNonNull;

import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Imported;
import dev.dashbot.script.VariableEdit;
import dev.dashbot.send.History;
import dev.dashbot.send.Restriction;
import dev.dashbot.send.ScriptedSender;
import dev.dashbot.send.SendRecord;
import dev.dashbot.send.Sender;
import dev.dashbot.send.TokenSource;
import dev.dashbot.send.VariableStore;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The requests that an agent has imported, for trying before the user accepts them. They live in memory, and their sends
 * are wired to nothing stored: no variable, folder, attachment or OAuth token. Safe for many threads at once.
 */
final class Drafts {
    private static final String PREFIX = "draft-";

    /** Bounds the memory of a long session. */
    private static final int MAX_IMPORTS = 20;

    private final Deque<Batch> batches = new ArrayDeque<>();
    private final Services services;
    private final Network network;
    private int lastNumber;

    Drafts(Services services, Network network) {
        this.services = services;
        this.network = network;
    }

    static boolean isId(String text) {
        return text.matches(PREFIX + "\\d+");
    }

    /** Gives the import's requests with their ids. */
    synchronized List<Request> add(Imported imported) {
        Batch batch = new Batch(imported);
        for (Request request : imported.requests()) {
            lastNumber++;
            batch.requests.put(PREFIX + lastNumber, request.withIdentity(PREFIX + lastNumber, 0));
        }
        batches.addLast(batch);
        if (batches.size() > MAX_IMPORTS) {
            batches.removeFirst();
        }
        return List.copyOf(batch.requests.values());
    }

    synchronized List<Request> all() {
        return batches.stream()
                .flatMap(batch -> batch.requests.values().stream())
                .toList();
    }

    synchronized Situation situation(String id) {
        Batch batch = batchOf(id);
        Sender.Result last = batch.lastSends.get(id);
        Request request = requireNonNull(batch.requests.get(id));
        History history =
                last == null ? null : new History(new SendRecord(request, last.exchange(), last::body), List::of);
        List<Variable> echoes = last == null
                ? List.of()
                : last.echoes().stream()
                        .map(value -> new Variable("", value, true, false))
                        .toList();
        return new Situation(request, history, null, batch.read(), List.of(), echoes, Auth.none(), true, List.of());
    }

    /** Blocks. The draft keeps the edit, and its import the variables. */
    SendRecord send(Request edited, List<Row> variables, Restriction restriction, Cancellation cancellation) {
        Batch batch = batchOf(edited.id());
        variables.forEach(batch::set);
        Sender sender = new Sender(network, batch::attachment, TokenSource.NONE, services.log());
        Sender.Result result = new ScriptedSender(sender, services.scripts(), services.log())
                .under(restriction)
                .send(edited, batch, cancellation);
        synchronized (this) {
            batch.requests.put(edited.id(), edited);
            batch.lastSends.put(edited.id(), result);
        }
        return new SendRecord(edited, result.exchange(), result::body);
    }

    private synchronized Batch batchOf(String id) {
        return batches.stream()
                .filter(batch -> batch.requests.containsKey(id))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "not_found",
                        "There is no draft \"%s\". Only the last %s imports of this connection are kept, so call import_requests again."
                                .formatted(id, MAX_IMPORTS)));
    }

    /** One import, with its own variables under its first environment. */
    private static final class Batch implements VariableStore {
        private final Map<String, Request> requests = new LinkedHashMap<>();
        private final Map<String, Sender.Result> lastSends = new HashMap<>();
        private final List<Attachment> attachments;
        private VariableStore variables;

        Batch(Imported imported) {
            attachments = imported.attachments();
            Environment active = imported.environments().stream()
                    .filter(environment -> !environment.id().equals(Environment.GLOBAL))
                    .findFirst()
                    .map(environment -> environment.withIdentity(Ids.next(), 1))
                    .orElse(null);
            variables = VariableStore.inMemory(
                    new Variables(Variables.of(imported.variables()).global(), active));
        }

        @Override
        public synchronized Variables read() {
            return variables.read();
        }

        @Override
        public synchronized void save(List<VariableEdit> edits) {
            variables.save(edits);
        }

        synchronized void set(Row variable) {
            Environment home = read().home(variable.name());
            variables = VariableStore.inMemory(
                    read().with(home.withValue(variable.name(), variable.value(), false, false)));
        }

        Optional<Attachment> attachment(String id) {
            return attachments.stream().filter(file -> file.id().equals(id)).findFirst();
        }
    }
}
