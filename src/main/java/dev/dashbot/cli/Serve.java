package dev.dashbot.cli;

import dev.dashbot.server.Server;
import dev.dashbot.server.ServerOptions;
import dev.dashbot.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the server until the process is stopped. */
@Command(
        name = "serve",
        description = "Runs the server and the web app.",
        footer = {
            "",
            "Examples:",
            "  dashbot serve",
            "  dashbot serve --port 0 --no-open",
            "  dashbot serve --public-url https://dashbot.example.com --allow-hosts public",
            "  dashbot serve --provider ollama --model qwen2.5-coder:7b"
        })
final class Serve extends WorkspaceCommand {
    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
    int port = 7878;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    String host = "127.0.0.1";

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description = "Another origin that may call the server. Can be repeated.")
    List<String> allowedOrigins = new ArrayList<>();

    @Option(names = "--no-open", description = "Doesn't open a browser.")
    boolean noOpen;

    @Option(
            names = "--replace-lost-key",
            description = "Goes on with a new secret key, without the credentials that the old one encrypted.")
    boolean replacesLostKey;

    Serve(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() throws InterruptedException {
        ServerOptions options = new ServerOptions(host, port, flags.accessToken(), allowedOrigins, flags.publicUrl());
        Services services = flags.openServices(replacesLostKey);
        Server server = new Server(services, options);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.drain();
            server.close();
            services.close();
        }));
        shell.out().line("Dashbot is ready at " + server.link());
        if (options.publicUrl().isPresent()) {
            note("Without the proxy, it is at " + server.url() + ".");
        } else if (!noOpen && shell.out().isTerminal()) {
            Browser.open(server.link());
        }
        new CountDownLatch(1).await();
        return SUCCESS;
    }
}
