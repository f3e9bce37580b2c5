package dev.dashbot.oauth2;

import dev.dashbot.base.Json;
import dev.dashbot.store.Peers;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** One thing to do with a sign-in, which is done here if this server began it, and else by the server that did. */
final class FlowCall<T> {
    private final Peers peers;
    private final String topic;
    private final Duration limit;
    private final Class<T> type;
    private final Function<String, Optional<T>> here;

    FlowCall(Peers peers, String topic, Duration limit, Class<T> type, Function<String, Optional<T>> here) {
        this.peers = peers;
        this.topic = topic;
        this.limit = limit;
        this.type = type;
        this.here = here;
        peers.answer(topic, question -> here.apply(question).map(Json::write));
    }

    /** Empty if no server has that sign-in. */
    Optional<T> run(String argument) {
        return here.apply(argument)
                .or(() -> peers.ask(topic, argument, limit).stream().findFirst().map(json -> Json.read(json, type)));
    }
}
