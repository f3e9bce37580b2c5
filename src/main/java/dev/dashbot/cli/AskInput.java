package dev.dashbot.cli;

import static java.util.stream.Collectors.joining;

import dev.dashbot.assistant.Chat;
import dev.dashbot.assistant.task.Tasks;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Attachment;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What {@code ask} was given: the words of its arguments, a task or none, and what was piped to it. */
@SuppressWarnings("ArrayRecordComponent") // Up to 64 MiB, which defensive copies would double.
record AskInput(String words, String task, byte[] piped) {
    private static final Pattern ASKS_TO_IMPORT =
            Pattern.compile("(?i)\\b(?:import|save|store)\\b|\\badd (?:this|it)\\b");

    /** Waits for standard input only where a dash, or the lack of any other message, says that it is meant. */
    static AskInput read(Shell shell, List<String> arguments, String task, Consumer<String> warn)
            throws IOException, InterruptedException {
        String words = arguments.stream()
                .filter(word -> !word.equals("-"))
                .collect(joining(" "))
                .strip();
        boolean isBare = words.isEmpty() && task.isEmpty();
        boolean isPipe = !shell.isInputTerminal().get();
        byte[] piped = new byte[0];
        if (arguments.contains("-") || (arguments.isEmpty() && isBare && isPipe)) {
            piped = Limits.read(shell.input(), "The input");
        } else if (isPipe && !isBare) {
            Optional<byte[]> came = new PipedInput(shell.input()).read();
            if (came.isEmpty()) {
                warn.accept(
                        "Standard input is open and silent, and was ignored. Add - to wait for it, or < /dev/null to skip it.");
            }
            piped = came.orElse(piped);
        }
        piped = Texts.decodeFile(piped).isBlank() ? new byte[0] : piped;
        if (isBare && piped.length == 0) {
            throw Problem.invalid(
                    "empty_message",
                    "There is nothing to ask. Give a TEXT or a --task, or pipe in a cURL command or a spec.");
        }
        return new AskInput(words, task, piped);
    }

    /** Beside words, the piped text is an attached file, so that the words alone choose the task. */
    Chat toChat(Services services, String threadId, boolean allowsUnsafe) {
        if (piped.length == 0 || words.isEmpty()) {
            return new Chat(threadId, words + Texts.decodeFile(piped), task, "", allowsUnsafe);
        }
        Attachment file = services.store()
                .write(tables -> tables.attachments().add(new Attachment(Ids.next(), "Piped text", piped)));
        return new Chat(threadId, words, task, file.id(), allowsUnsafe);
    }

    Source source() {
        return Source.of(piped, "", Neighbours.NONE);
    }

    String chosenTask(Services services) {
        return new Tasks(services.documenter(), services.clientCode())
                .choose(task, words)
                .name();
    }

    /** Whether the words ask something, as against handing over what is piped. */
    boolean isQuestion(Services services) {
        return !task.isEmpty()
                || (!words.isEmpty()
                        && !ASKS_TO_IMPORT.matcher(words).find()
                        && (words.contains("?") || !chosenTask(services).equals("general")));
    }

    boolean isImportable(Services services) {
        return preview(services).isPresent();
    }

    /** Whether the words ask something about one piped cURL command. */
    boolean asksAboutCommand(Services services) {
        return isQuestion(services)
                && preview(services)
                        .filter(result -> result.format().equals("curl")
                                && result.requests().size() == 1)
                        .isPresent();
    }

    private Optional<ImportResult> preview(Services services) {
        try {
            return piped.length == 0
                    ? Optional.empty()
                    : Optional.of(services.imports().dryRun(source()));
        } catch (Problem unreadable) {
            // The assistant takes it as text, or says what is wrong with it.
            return Optional.empty();
        }
    }
}
