package dev.dashbot.assistant.context;

import dev.dashbot.contract.Contract;
import dev.dashbot.contract.Contracts;
import dev.dashbot.send.History;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads situations from the workspace. Safe for many threads. */
public final class Situations {
    /** Ten turns: a small model loses the thread beyond that, whatever its window. */
    private static final int EARLIER_MESSAGES = 20;

    private final Store store;
    private final Contracts contracts;

    public Situations(Store store) {
        this.store = store;
        this.contracts = new Contracts(store);
    }

    /** Throws a {@link Problem} if there is no such thread. */
    public Situation of(String threadId) {
        Optional<Request> request = store.read(tables -> tables.requestOfThread(threadId));
        Optional<History> history = request.flatMap(found -> History.of(store, found));
        Optional<Contract> contract = request.flatMap(contracts::of);
        return store.read(tables -> {
            Variables variables = tables.variables();
            List<Environment> others = tables.environments().all().stream()
                    .filter(environment -> !variables.environments().contains(environment))
                    .toList();
            return new Situation(
                    request.orElse(null),
                    history.orElse(null),
                    contract.orElse(null),
                    variables,
                    tables.messages().recent(threadId, EARLIER_MESSAGES),
                    otherSecrets(tables, others, history),
                    tables.inheritedAuth(request.map(Request::folder).orElse("")),
                    tables.settings().responseBodyInPrompts(),
                    others);
        });
    }

    private static List<Variable> otherSecrets(Tables tables, List<Environment> others, Optional<History> history) {
        Stream<String> echoes = history.stream()
                .flatMap(sends ->
                        tables.exchanges().echoes(sends.last().exchange().id()).stream());
        Stream<Variable> unnamed = Stream.concat(echoes, tables.tokens().secrets().stream())
                .map(value -> new Variable("", value, true, false));
        Stream<Variable> inactive = others.stream().flatMap(environment -> environment.variables().stream());
        return Stream.concat(unnamed, inactive).toList();
    }
}
