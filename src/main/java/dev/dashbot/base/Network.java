package dev.dashbot.base;

import java.util.Map;

/** What a process's sends share: through which proxies they go, to which hosts, and the room for what comes back. */
public record Network(Proxies proxies, AllowedHosts allowedHosts, BodyMemory memory) {
    /** Throws a {@link Problem} for a malformed list of hosts. */
    public static Network of(Map<String, String> environment) {
        return new Network(new Proxies(environment), new AllowedHosts(environment), new BodyMemory());
    }
}
