package dev.dashbot.server;

import dev.dashbot.base.Json;
import dev.dashbot.log.LogFeed;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The sockets that follow the log. Once {@link #remove} has returned, its client is sent no more. */
final class LogSubscribers implements LogFeed.Audience {
    private final Set<Client> clients = ConcurrentHashMap.newKeySet();

    void add(Client client) {
        clients.add(client);
    }

    synchronized void remove(Client client) {
        clients.remove(client);
    }

    @Override
    public boolean isListening() {
        return !clients.isEmpty();
    }

    @Override
    public synchronized void tell(LogFeed.News news) {
        String json = Json.write(new Frame.Logged(news.entries(), news.skipped(), news.cleared()));
        clients.forEach(client -> client.send(json));
    }
}
