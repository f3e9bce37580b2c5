package dev.dashbot.server;

import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the server listens, and whom it lets in.
 *
 * @param port 0 takes a free one
 * @param allowedOrigins origins besides its own whose pages may call it, and whose host names it answers to
 * @param publicUrl the origin at which users reach it through a proxy
 */
public record ServerOptions(
        String host, int port, String token, List<String> allowedOrigins, Optional<String> publicUrl) {
    public ServerOptions(String host, int port, String token, List<String> allowedOrigins) {
        this(host, port, token, allowedOrigins, Optional.empty());
    }

    public ServerOptions {
        if (port < 0 || port > 0xFFFF) {
            throw Problem.invalid(
                    "invalid_setting", "There is no port " + port + ". Use one from 1 to 65535, or 0 for a free one.");
        } else if (!token.matches("[!-~]+")) {
            throw Problem.invalid(
                    "invalid_setting",
                    "The access token may hold only visible ASCII characters, and no spaces. Change DASHBOT_TOKEN.");
        }
        publicUrl = publicUrl.map(ServerOptions::origin);
        allowedOrigins = Stream.concat(
                        publicUrl.stream(), allowedOrigins.stream().map(ServerOptions::origin))
                .toList();
    }

    /** The host as a URL spells it. */
    String urlHost() {
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    @Override
    public String toString() {
        return urlHost() + ":" + port;
    }

    /** As a browser spells it. Anything but an origin is a {@link Problem}. */
    public static String origin(String given) {
        return Target.tryParse(given)
                .filter(target -> given.contains("://")
                        && !given.contains("*")
                        && target.userInfo().isEmpty()
                        && target.pathAndQuery().equals("/"))
                .map(Target::origin)
                .orElseThrow(
                        () -> Problem.invalid(
                                "invalid_setting",
                                "\"" + given
                                        + "\" is not an origin. Write it with no path, like https://dashbot.example.com or http://localhost:5173."));
    }
}
