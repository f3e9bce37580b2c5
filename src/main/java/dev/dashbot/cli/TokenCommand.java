package dev.dashbot.cli;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.server.ServerOptions;
import dev.dashbot.services.Services;
import dev.dashbot.store.AccessToken;
import dev.dashbot.store.Page;
import dev.dashbot.workspace.LogEntry;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Creates, lists and revokes named access tokens. Running servers follow at once. */
@Command(
        name = "token",
        description = "Creates, lists and revokes named access tokens.",
        footer = {
            "",
            "Examples:",
            "  dashbot token create ci",
            "  dashbot token create prometheus --metrics-only",
            "  dashbot token list",
            "  dashbot token revoke ci"
        })
final class TokenCommand extends WorkspaceCommand {
    private static final List<String> ACTIONS = List.of("create", "list", "revoke");

    @Parameters(index = "0", paramLabel = "create|list|revoke", description = "What to do.")
    String action = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            hideParamSyntax = true,
            description = "Whom the token is for. It is recorded on their changes.")
    String name = "";

    @Option(names = "--metrics-only", description = "Creates one that opens nothing but /metrics.")
    boolean metricsOnly;

    @Option(names = "--json", description = "Prints the list as JSON.")
    boolean json;

    TokenCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        String chosen = UsageError.choice("action", action, ACTIONS, () -> Spelling.didYouMean(action, ACTIONS));
        checkUsage(chosen);
        // Before anything is created, since the secret is printed only once.
        Optional<String> publicUrl = flags.publicUrl().map(ServerOptions::origin);
        if (!flags.hasWorkspace()) {
            String cause = "The data folder holds no workspace yet. If you mean another, name it with --data or --db.";
            if (!chosen.equals("create")) {
                throw Problem.invalid("no_workspace", cause);
            }
            warn(cause);
        }
        try (Services services = open()) {
            switch (chosen) {
                case "create" -> create(services, publicUrl);
                case "revoke" -> revoke(services);
                default ->
                    list(services.store().read(tables -> tables.accessTokens().all()));
            }
        }
        return SUCCESS;
    }

    private void checkUsage(String chosen) {
        boolean isList = chosen.equals("list");
        if (name.isEmpty() != isList) {
            throw Problem.invalid(
                    "usage",
                    isList
                            ? "\"token list\" takes no name."
                            : "NAME is missing, as in \"dashbot token %s ci\".".formatted(chosen));
        } else if (metricsOnly && !chosen.equals("create")) {
            throw Problem.invalid("usage", "--metrics-only goes with \"token create\". Leave it out.");
        } else if (json && !isList) {
            throw Problem.invalid("usage", "--json goes with \"token list\". Leave it out.");
        }
    }

    private void create(Services services, Optional<String> publicUrl) {
        String secret = services.store().write(tables -> tables.accessTokens().create(name, metricsOnly));
        services.log().add(LogEntry.system("", "Created the access token " + name));
        shell.out().line(secret);
        note("It opens the workspace at %s, and is shown only this once.".formatted(flags.workspaceName()));
        if (!metricsOnly) {
            note("To sign a browser in, open "
                    + publicUrl
                            .map(url -> url + "/?token=" + secret)
                            .orElse("the server's address with /?token=TOKEN"));
        }
    }

    private void revoke(Services services) {
        services.store().write(tables -> tables.accessTokens().revoke(name));
        services.log().add(LogEntry.system("", "Revoked the access token " + name));
        shell.out().line("Revoked the token " + name + ".");
    }

    private void list(List<AccessToken> tokens) {
        if (json) {
            shell.out().line(Json.write(new Page<>(tokens, null)));
            return;
        } else if (tokens.isEmpty()) {
            note("There are no named tokens yet. Make one: " + advice("token", "create", "NAME"));
        }
        Column names = Column.of(tokens.stream().map(AccessToken::name));
        tokens.forEach(token -> shell.out()
                .line(names.cell(token.name()) + token.createdAt() + (token.metricsOnly() ? "  metrics only" : "")));
    }
}
