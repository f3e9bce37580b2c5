package dev.dashbot.auth;

import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.Arrays;
import java.util.List;

/** Puts a key in a header, the query or a cookie. */
record ApiKeySigner(Auth.ApiKey key) implements Signer {
    @Override
    public Outgoing sign(Outgoing request) {
        if (key.name().isBlank()) {
            throw Problem.invalid("auth", "The API key has no name. Give the name of its header, parameter or cookie.");
        }
        return switch (key.in()) {
            case HEADER -> request.withDefaultHeader(key.name(), key.value());
            case QUERY -> inQuery(request);
            case COOKIE -> inCookie(request);
        };
    }

    /** A redirect often repeats the query, key and all. */
    private Outgoing inQuery(Outgoing request) {
        boolean isThere = Arrays.stream(request.target().query().split("&"))
                .anyMatch(pair -> Percent.decode(pair).equals(key.name() + "=" + key.value()));
        return isThere
                ? request
                : request.withTarget(request.target().withParameters(List.of(Row.of(key.name(), key.value()))));
    }

    private Outgoing inCookie(Outgoing request) {
        String others = request.header("Cookie")
                .filter(cookies -> !cookies.isBlank())
                .map(cookies -> cookies + "; ")
                .orElse("");
        return request.withHeader("Cookie", others + key.name() + "=" + key.value());
    }
}
