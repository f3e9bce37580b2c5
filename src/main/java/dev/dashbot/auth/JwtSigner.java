package dev.dashbot.auth;

import dev.dashbot.auth.jwt.JwtWriter;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Row;
import java.util.Arrays;
import java.util.List;

/** Signs a token, and puts it in the Authorization header or the query. */
record JwtSigner(Auth.Jwt auth) implements Signer {
    @Override
    public Outgoing sign(Outgoing request) {
        String token = JwtWriter.write(auth);
        return switch (auth.in()) {
            case HEADER ->
                request.withDefaultHeader("Authorization", (auth.prefix().strip() + " " + token).strip());
            case QUERY -> inQuery(request, token);
            case COOKIE ->
                throw Problem.invalid("auth", "A JWT can't go in a cookie. Put it in the header or the query.");
        };
    }

    /** A parameter of that name stays alone: the user wrote it, or a redirect repeats it. */
    private Outgoing inQuery(Outgoing request, String token) {
        boolean isThere = Arrays.stream(request.target().query().split("&"))
                .anyMatch(pair -> Percent.decodeForm(pair.split("=", 2)[0]).equals(auth.name()));
        return isThere
                ? request
                : request.withTarget(request.target().withParameters(List.of(Row.of(auth.name(), token))));
    }
}
