package dev.dashbot.cli;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Problem;
import dev.dashbot.base.TempFolder;
import dev.dashbot.base.Texts;
import dev.dashbot.store.Backup;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Saves the whole workspace in a file, which appears only once it is complete. Safe beside running servers. */
@Command(
        name = "backup",
        description = "Saves the whole workspace in one file, also while servers run.",
        footer = {
            "",
            "Restoring it takes the secret key, which is not in the file.",
            "",
            "Examples:",
            "  dashbot backup \"dashbot-$(date +%%F).db\"",
            "  dashbot import --whole dashbot-2026-01-31.db --data restored"
        })
final class BackupCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "FILE", description = "The file to make; - is standard output.")
    String location = "";

    BackupCommand(Shell shell) {
        super(shell);
    }

    @Override
    public Integer call() {
        if (location.equals("-")) {
            print(this);
            return SUCCESS;
        }
        Path file = shell.path(location);
        checkFree(file);
        try (TempFolder work = TempFolder.beside(file, ".dashbot-backup")) {
            Files.move(write(flags, work), file);
            shell.out()
                    .line("Saved the workspace in %s (%s)."
                            .formatted(Terminal.plain(location), Texts.size(Files.size(file))));
        } catch (IOException e) {
            throw failed(e);
        }
        note("Keep the secret key too, in another place: "
                + flags.get("DASHBOT_SECRET_KEY")
                        .or(() -> flags.get("DASHBOT_DB"))
                        .map(key -> "DASHBOT_SECRET_KEY")
                        .orElseGet(() -> flags.openDataFolder().secretKeyFile().toString()));
        return SUCCESS;
    }

    /** Writes the backup of a command's workspace to its standard output. */
    static void print(WorkspaceCommand command) {
        if (command.shell.out().isTerminal()) {
            throw Problem.invalid(
                    "usage", "A whole workspace is no text. Add \"> FILE\", or use \"dashbot backup FILE\".");
        }
        try (TempFolder work = TempFolder.create("dashbot-backup")) {
            Files.copy(write(command.flags, work), command.shell.out().stream());
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private void checkFree(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Problem.conflict(
                    "file_exists",
                    "\"%s\" exists, and a backup overwrites nothing. Name a new file.".formatted(location));
        } else if (!Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw Problem.invalid(
                    "invalid_path", "The folder of \"%s\" doesn't exist. Create it first.".formatted(location));
        }
    }

    private static Path write(SettingFlags flags, TempFolder work) throws IOException {
        if (!flags.hasWorkspace()) {
            throw Backup.noWorkspace();
        }
        return Backup.write(flags.openDataFolder(), flags.databaseUrl(), work);
    }

    private static Problem failed(IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new Problem(
                Problem.Kind.UNAVAILABLE,
                "backup_failed",
                "The backup could not be written (%s). Check the folder's permissions and its free space."
                        .formatted(reason));
    }
}
