package dev.dashbot.cli;

import dev.dashbot.mcp.AgentServer;
import dev.dashbot.services.Housekeeping;
import dev.dashbot.services.Services;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves coding agents on standard input and output, until the input closes. */
@Command(
        name = "mcp",
        description =
                "Serves coding agents over MCP, on standard input and output. They can use your credentials, and never see them.",
        footer = {
            "",
            "Give this command to your agent, which starts it.",
            "",
            "Examples:",
            "  claude mcp add dashbot -- dashbot mcp"
        })
final class Mcp extends WorkspaceCommand {
    @Option(names = AgentServer.UNSAFE_FLAG, description = "Lets agents send more than GET, HEAD and OPTIONS.")
    boolean allowsUnsafe;

    Mcp(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() throws IOException {
        try (Services services = open();
                Housekeeping unused = new Housekeeping(services)) {
            services.sample().serve();
            if (shell.out().isTerminal()) {
                shell.err()
                        .line(
                                "Waiting for an MCP client on standard input. Ctrl-D ends this; --help says how to set one up.");
            }
            new AgentServer(services, flags.all(), allowsUnsafe).serve(shell.input(), shell.out().stream());
        }
        return SUCCESS;
    }
}
