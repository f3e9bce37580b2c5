package dev.dashbot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import dev.dashbot.store.AccessToken;
import dev.dashbot.store.Store;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from a token or its cookie who calls. A named token is looked up each time, so a revoked one fails at once. */
final class Callers {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");
    private static final int COOKIE_SECONDS = (int) Duration.ofDays(365).toSeconds();

    private final Store store;
    private final Optional<Target> publicUrl;
    private final Caller owner;

    /** The tokens for metrics that were valid when last looked up, by their cookies. */
    private final Map<String, Caller> scrapers = new ConcurrentHashMap<>();

    Callers(Store store, ServerOptions options) {
        this.store = store;
        publicUrl = options.publicUrl().map(Target::parse);
        owner = new Caller(AccessToken.OWNER, AccessToken.cookieOf(options.token()), false);
    }

    /** Throws a {@link Problem} unless the request has a valid token. */
    Caller identify(Context context) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(context.header("Authorization"), ""));
        Optional<String> cookie = bearer.matches()
                ? Optional.of(AccessToken.cookieOf(bearer.group(1)))
                : Optional.ofNullable(context.cookie(cookieName(context)));
        return cookie.flatMap(this::find).orElseThrow(() -> {
            context.header("WWW-Authenticate", "Bearer");
            return new Problem(
                    Problem.Kind.UNAUTHORIZED,
                    "unauthorized",
                    "The access token is missing, wrong or revoked. Open the link that Dashbot printed, or send its token as \"Authorization: Bearer TOKEN\".");
        });
    }

    /** Sets the cookie if the link's token is a valid one. */
    void signIn(Context context, String token) {
        find(AccessToken.cookieOf(token))
                .filter(caller -> !caller.metricsOnly())
                .ifPresent(caller -> {
                    Cookie cookie = new Cookie(cookieName(context), caller.cookie());
                    cookie.setMaxAge(COOKIE_SECONDS);
                    cookie.setHttpOnly(true);
                    cookie.setSecure(publicUrl.filter(Target::isSecure).isPresent());
                    cookie.setSameSite(SameSite.STRICT);
                    context.cookie(cookie);
                });
    }

    boolean isRevoked(Caller caller) {
        return find(caller.cookie()).isEmpty();
    }

    private Optional<Caller> find(String cookie) {
        if (MessageDigest.isEqual(cookie.getBytes(UTF_8), owner.cookie().getBytes(UTF_8))) {
            return Optional.of(owner);
        }
        try {
            Optional<Caller> found = store.read(tables -> tables.accessTokens().find(cookie))
                    .map(token -> new Caller(token.name(), cookie, token.metricsOnly()));
            scrapers.compute(
                    cookie, (key, known) -> found.filter(Caller::metricsOnly).orElse(null));
            return found;
        } catch (Problem outage) {
            // Metrics are wanted most while the database is away.
            return Optional.of(Optional.ofNullable(scrapers.get(cookie)).orElseThrow(() -> outage));
        }
    }

    /**
     * Browsers share cookies between the ports of a host, so two workspaces need two names. The port is the one that
     * the browser sees, on which servers behind one balancer agree.
     */
    private String cookieName(Context context) {
        return "dashbot_"
                + publicUrl
                        .or(() -> Target.tryParse(requireNonNullElse(context.header("Host"), "")))
                        .map(Target::port)
                        .orElse(0);
    }
}
