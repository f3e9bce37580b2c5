package dev.dashbot.server;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.assistant.ChatLine;
import dev.dashbot.base.BodyMemory;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Version;
import dev.dashbot.exports.Exporter;
import dev.dashbot.log.Log;
import dev.dashbot.log.LogFeed;
import dev.dashbot.services.Housekeeping;
import dev.dashbot.services.Services;
import dev.dashbot.store.Authors;
import dev.dashbot.store.ChangeFeed;
import dev.dashbot.workspace.LogEntry;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.util.JavalinException;
import java.time.Duration;
import java.util.Set;

/** The running server. Work that waits for a model or an API has a thread of its own, and takes none of Jetty's. */
public final class Server implements AutoCloseable {
    /** With the time to mark what is left, it fits the ten seconds that a container is given to stop. */
    private static final Duration DRAIN_TIME = Duration.ofSeconds(7);

    private static final Duration MARKING_TIME = Duration.ofSeconds(2);

    /** What this process is busy with. */
    record Load(int chatsRunning, int chatsWaiting, int openSockets) {}

    private final SlowWork slowWork = new SlowWork();
    private final Services services;
    private final Metrics metrics = new Metrics(this::load);
    private final Callers callers;
    private final Clients clients;
    private final Housekeeping housekeeping;
    private final ServerOptions options;
    private final ChangeFeed changes;
    private final LogFeed logFeed;
    private final Problems problems;
    private final Log log;
    private final Javalin javalin;

    /** Returns once it is listening. Throws a {@link Problem} if the address can't be had. */
    public Server(Services services, ServerOptions options) {
        this.options = options;
        this.services = services;
        log = services.log();
        problems = new Problems(services.faults());
        callers = new Callers(services.store(), options);
        clients = new Clients(callers);
        services.sends().watchStreams(clients::relay);
        services.assistant().openQuestions().watch();
        // Before anyone can subscribe, so that no entry after a subscription is missed.
        logFeed = new LogFeed(services.store(), clients.logSubscribers());
        javalin = Javalin.create(config -> {
            configure(config);
            config.router.javaLangErrorHandler(problems::answerError);
            config.requestLogger.http(metrics::served);
            addRoutes(config.routes);
        });
        try {
            javalin.start(options.host(), options.port());
        } catch (JavalinException e) {
            logFeed.close();
            throw new Problem(
                    Problem.Kind.UNAVAILABLE,
                    "cannot_listen",
                    "Dashbot can't listen on %s (%s). If it is running already, use that one; else choose another --port or --host."
                            .formatted(options, rootMessage(e)));
        }
        changes = new ChangeFeed(services.store(), clients::announce);
        housekeeping = new Housekeeping(services);
        services.sample().serve();
        log.add(LogEntry.system("", "Dashbot %s started at %s".formatted(Version.current(), url())));
    }

    /** The address to open on this machine, with no path. */
    public String url() {
        boolean isWildcard = Set.of("0.0.0.0", "[::]").contains(options.urlHost());
        return "http://" + (isWildcard ? "127.0.0.1" : options.urlHost()) + ":" + javalin.port();
    }

    /** The link that signs a browser in. */
    public String link() {
        return options.publicUrl().orElseGet(this::url) + "/?token=" + Percent.encode(options.token());
    }

    private Load load() {
        ChatLine line = services.assistant().line();
        return new Load(line.running(), line.waiting(), clients.count());
    }

    /** Refuses new chats and sends, and gives the running ones some seconds to end. {@link #close} has to follow. */
    public void drain() {
        refuseWork();
        slowWork.awaitEnd(DRAIN_TIME);
    }

    /** Running chats are marked as interrupted, and running sends as cancelled. */
    @Override
    public void close() {
        refuseWork();
        services.assistant().line().interrupt();
        services.sends().cancelAll();
        slowWork.awaitEnd(MARKING_TIME);
        housekeeping.close();
        changes.close();
        logFeed.close();
        javalin.stop();
        log.add(LogEntry.system("", "Dashbot stopped"));
    }

    private void refuseWork() {
        slowWork.close();
        services.assistant().line().close();
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        // On loopback, compressing costs more time than it saves.
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServer(server -> server.setErrorHandler(Problems::answerForJetty));
        ChatSocket.configure(config.jetty);
    }

    private void addRoutes(RoutesConfig routes) {
        Gate gate = new Gate(options, callers);
        routes.before(SecurityHeaders::add);
        routes.before(gate::admit);
        routes.wsBeforeUpgrade(gate::admitSocket);
        problems.register(routes);
        new WebApp(callers).register(routes);
        new Probes(services.store(), slowWork, metrics).register(routes);
        Authors authors = services.store().authors();
        BodyMemory memory = services.memory();
        Api api = new Api(routes, authors.carrying(work -> slowWork.execute(() -> memory.lend(work))), authors, memory);
        new RequestRoutes(services, metrics).register(api);
        new ChangeRoutes(services).register(api);
        new TreeRoutes(services.store()).register(api);
        new CodeRoutes(services.store(), services.clientCode()).register(api);
        new EnvironmentRoutes(services).register(api);
        new SettingsRoutes(services.store(), services.models().setup()).register(api);
        new ModelRoutes(services.store(), services.models().setup()).register(api);
        new ImportRoutes(services).register(api);
        new ExportRoutes(new Exporter(services.store())).register(api);
        new SampleRoutes(services.sample()).register(api);
        new AssistantRoutes(services, metrics).register(api);
        new OAuth2Routes(services.oauth2().flows(), services.oauth2().tokens(), gate).register(api);
        new DocRoutes(services.documenter()).register(api);
        new HistoryRoutes(services.store()).register(api);
        new LogRoutes(services.log()).register(api);
        routes.ws("/ws", new ChatSocket(services, clients, problems, api.slowWork(), metrics)::register);
    }

    private static String rootMessage(Throwable failure) {
        return failure.getCause() == null
                ? requireNonNullElse(failure.getMessage(), "no such address")
                : rootMessage(failure.getCause());
    }
}
