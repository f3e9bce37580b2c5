package dev.dashbot.base;

import java.util.Map;

/** The way out for sends: through which proxies, and to which hosts. */
public record Network(Proxies proxies, AllowedHosts allowedHosts) {
    /** Throws a {@link Problem} for a malformed list of hosts. */
    public static Network of(Map<String, String> environment) {
        return new Network(new Proxies(environment), new AllowedHosts(environment));
    }
}
