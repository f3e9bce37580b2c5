package dev.dashbot.server;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import dev.dashbot.oauth2.Home;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides who gets in. The token keeps out other users; the Origin check keeps out other sites, which a browser would
 * send the cookie for; the Host check keeps out a site that has pointed its own name at this machine.
 */
final class Gate {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(?:\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}|\\[.*]");
    private static final Pattern PUBLIC_PATH = Pattern.compile("/|/assets/[\\w.-]+");

    private final ServerOptions options;
    private final Callers callers;

    Gate(ServerOptions options, Callers callers) {
        this.options = options;
        this.callers = callers;
    }

    /** Runs before every HTTP route. All but the health checks, the OAuth 2 callback and the app's files need a token. */
    void admit(Context context) {
        if (context.path().equals(Probes.HEALTH) || context.path().equals(Probes.READY)) {
            return;
        } else if (context.path().equals(Probes.METRICS)) {
            // Prometheus calls each server by a name of its own. A page under a re-pointed name has no token.
            callers.identify(context);
            return;
        } else if (context.path().equals(Home.CALLBACK_PATH)) {
            // The browser comes from the provider's site, without the cookie. The single-use state guards this route.
            checkHost(context);
            return;
        }
        checkHostAndOrigin(context);
        String origin = context.header("Origin");
        if (origin != null && options.allowedOrigins().contains(origin)) {
            context.header("Access-Control-Allow-Origin", origin).header("Vary", "Origin");
            if (context.method().equals(HandlerType.OPTIONS)) {
                context.header("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE")
                        .header("Access-Control-Allow-Headers", "Authorization, Content-Type, If-Match")
                        .status(HttpStatus.NO_CONTENT)
                        .skipRemainingHandlers();
                return;
            }
        }
        if (!PUBLIC_PATH.matcher(context.path()).matches()) {
            checkToken(context);
        }
    }

    void admitSocket(Context context) {
        try {
            checkHostAndOrigin(context);
            checkToken(context);
        } catch (Problem problem) {
            Problems.answer(problem, context);
            context.skipRemainingHandlers();
        }
    }

    /** Where an admitted caller's browser finds this server. Behind a proxy, only the page's origin tells the scheme. */
    Home home(Context context) {
        Target self = checkHost(context);
        String page = context.header("Origin");
        String origin = page != null && "same-origin".equals(context.header("Sec-Fetch-Site"))
                ? page
                : options.allowedOrigins().stream()
                        .filter(allowed -> Target.parse(allowed).authority().equalsIgnoreCase(self.authority()))
                        .findFirst()
                        .or(options::publicUrl)
                        .orElse(self.origin());
        Stream<String> local = Stream.of("localhost", options.urlHost(), self.host())
                .map(host ->
                        Target.parse(host + ":" + context.req().getLocalPort()).origin());
        return new Home(
                origin, Stream.concat(local, options.allowedOrigins().stream()).collect(toSet()));
    }

    private Target checkHost(Context context) {
        return Target.tryParse("http://" + requireNonNullElse(context.header("Host"), ""))
                .filter(target -> isOwnHost(target.host().toLowerCase(Locale.ROOT)))
                .orElseThrow(
                        () -> new Problem(
                                Problem.Kind.FORBIDDEN,
                                "foreign_host",
                                "Dashbot doesn't answer to this host name. Use the printed link, or start it with this address as its --public-url."));
    }

    private void checkHostAndOrigin(Context context) {
        Target self = checkHost(context);
        String origin = context.header("Origin");
        // At its public address, a page over plain HTTP is not its own.
        String own = options.publicUrl()
                .filter(url -> Target.parse(url).authority().equalsIgnoreCase(self.authority()))
                .orElse(self.origin());
        if (origin != null && !origin.equals(own) && !options.allowedOrigins().contains(origin)) {
            throw new Problem(
                    Problem.Kind.FORBIDDEN,
                    "foreign_origin",
                    "Pages of another origin may not call Dashbot. If this is its own address behind a proxy, start it with --public-url; to let another in, with --allow-origin.");
        }
    }

    /** A server that is open to a network has addresses that it doesn't know, and an address can't be re-pointed. */
    private boolean isOwnHost(String host) {
        return LOOPBACK.matcher(host).matches()
                || host.equalsIgnoreCase(options.urlHost())
                || (!LOOPBACK.matcher(options.urlHost()).matches()
                        && ADDRESS.matcher(host).matches())
                || options.allowedOrigins().stream()
                        .anyMatch(origin -> Target.parse(origin).host().equals(host));
    }

    private void checkToken(Context context) {
        Caller caller = callers.identify(context);
        if (caller.metricsOnly()) {
            throw new Problem(
                    Problem.Kind.FORBIDDEN,
                    "metrics_only",
                    "This token opens only /metrics. For the rest, create one without --metrics-only.");
        }
        context.attribute(Caller.ATTRIBUTE, caller);
    }
}
