package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Spelling;
import dev.dashbot.codegen.GeneratedCode;
import dev.dashbot.codegen.Language;
import dev.dashbot.codegen.Languages;
import dev.dashbot.codegen.SecretStyle;
import dev.dashbot.codegen.wish.Wish;
import dev.dashbot.services.Names;
import dev.dashbot.services.Services;
import dev.dashbot.store.Tables;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints client code, and to standard error what it needs. */
@Command(
        name = "code",
        description = "Prints a whole program that sends a request.",
        footer = {
            "",
            "The program reads credentials from environment variables.",
            "",
            "Examples:",
            "  dashbot code 'List users' --language curl",
            "  dashbot code 'List users' -l python-requests > request.py"
        })
final class CodeCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "REQUEST", description = "A name or an id, as \"dashbot list\" shows them.")
    String name = "";

    @Option(
            names = {"-l", "--language"},
            paramLabel = "LANGUAGE",
            description = "Such as curl or go. Leave it out to see them all.")
    String language = "";

    @Option(names = "--with-secrets", description = "Writes credentials into the code, in clear.")
    boolean withSecrets;

    CodeCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        String id = languageId();
        GeneratedCode code;
        try (Services services = open()) {
            code = services.clientCode()
                    .generate(
                            id,
                            services.store().read(tables -> tables.withEffectiveAuth(new Names(tables).request(name))),
                            services.store().read(Tables::variables),
                            withSecrets ? SecretStyle.INLINE : SecretStyle.ENVIRONMENT);
        }
        shell.out().print(shell.out().isTerminal() ? Terminal.plainKeepingLines(code.code()) : code.code());
        if (!code.environment().isEmpty()) {
            note("Before you run it, set " + String.join(", ", code.environment()) + " in the environment.");
        }
        code.notes().forEach(this::note);
        if (withSecrets) {
            warn("The code holds the request's credentials in clear. Keep it out of version control.");
        }
        return SUCCESS;
    }

    private String languageId() {
        List<String> ids = Languages.all().stream().map(Language::id).toList();
        if (language.isEmpty()) {
            throw Problem.invalid("missing_language", "Give a --language: " + String.join(", ", ids) + ".");
        }
        return UsageError.choice("language", language, ids, () -> guess(ids));
    }

    /** By another name for it, such as "js", or else by spelling, where "pyhton" is near the start of an id. */
    private String guess(List<String> ids) {
        List<String> meant = Wish.of(language).languages();
        if (meant.isEmpty()) {
            meant = ids.stream()
                    .filter(id -> !Spelling.didYouMean(language, List.of(id, id.split("-", 2)[0]))
                            .isEmpty())
                    .limit(2)
                    .toList();
        }
        return meant.isEmpty() ? "" : meant.stream().collect(joining("\" or \"", " Did you mean \"", "\"?"));
    }
}
