package dev.dashbot.imports.curl;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.curl.shell.Command;
import dev.dashbot.imports.curl.shell.Paste;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Attachment;
import java.util.List;
import java.util.Optional;

/** What the readers of one command share. */
record Context(Paste paste, ShellVariables variables, Command command, List<Attachment> attachments) {
    void warn(Word word, String message) {
        paste.warn(word.offset(), message);
    }

    Problem error(Word word, String cause, String remedy) {
        return paste.error(word.offset(), cause, remedy);
    }

    /** The word with the paste's variables filled in. */
    String resolve(Word word) {
        return variables.resolve(word);
    }

    /** Keeps the variables, unless the separator that curl looks for can only be inside one. */
    String revealing(char separator, Word word) {
        return word.text().indexOf(separator) >= 0 ? word.text() : resolve(word);
    }

    /** The text for a place that can't hold other bytes. */
    String text(Word word) {
        if (RawBytes.occurIn(word.text())) {
            warn(word, "bytes that are not UTF-8 can be sent only in a URL or a body, so these were read as Latin-1.");
        }
        return RawBytes.toText(word.text());
    }

    /** What the paste itself gives as the content of that file. */
    Optional<String> content(Word path) {
        Optional<String> content = command.content(path.text());
        paste.charge(path.offset(), content.map(String::length).orElse(0));
        return content;
    }

    /** Stands in for a file's text where a request can't hold a file. */
    String contentOrPlaceholder(Word path) {
        return content(path).orElseGet(() -> variables.placeholder("FILE_CONTENT", path.offset(), notRead(path)));
    }

    /** Asks the user for the file, and gives its name. */
    String missingFile(Word path, String advice) {
        warn(path, notRead(path) + ". Attach it to the request before sending" + advice + ".");
        return command.fileName(path.text());
    }

    /** Keeps the bytes as an attachment, and gives its id. */
    String attach(String name, String content) {
        Attachment attachment = new Attachment(Ids.next(), name, RawBytes.toBytes(content));
        attachments.add(attachment);
        return attachment.id();
    }

    private String notRead(Word path) {
        String name = command.fileName(path.text());
        return name.equals("stdin")
                ? "Dashbot does not read the command's standard input"
                : "Dashbot does not read the file \"%s\"".formatted(Texts.shorten(name, 80));
    }
}
