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
import dev.dashbot.workspace.Body;
import java.util.List;
import java.util.Optional;

/** What the readers of one command share. */
record Context(Paste paste, ShellVariables variables, Command command, DiskFiles files, List<Attachment> attachments) {
    /** A longer text is unwieldy in an editor. */
    private static final int MAX_TEXT_FILE_LENGTH = 1024 * 1024;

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

    /** The content of that file as the paste itself gives it, or else as the disk does. */
    Optional<String> content(Word path) {
        Optional<String> content = command.content(path.text()).or(() -> files.content(onDisk(path)));
        paste.charge(path.offset(), content.map(String::length).orElse(0));
        return content;
    }

    /** Whether the file's content, if there is any, is the disk's. */
    boolean isFromDisk(Word path) {
        return command.content(path.text()).isEmpty();
    }

    /** A file from the disk as a whole body, if as text it would be unwieldy or be sent otherwise than it is. */
    Optional<Body> attachUnlessText(Word path, String content) {
        boolean isText = content.length() <= MAX_TEXT_FILE_LENGTH
                && !content.contains("{{")
                && !content.contains("\0")
                && !RawBytes.occurIn(content);
        if (isText || !isFromDisk(path)) {
            return Optional.empty();
        }
        String name = command.fileName(resolve(path));
        return Optional.of(new Body.File(name, attach(name, content)));
    }

    /** Why the disk did not give that file, as a clause. Empty if it was not asked. */
    Optional<String> refusal(Word path) {
        return files.refusal(onDisk(path))
                .map(reason -> "the file \"%s\" was not read, since %s"
                        .formatted(Texts.shorten(RawBytes.toText(onDisk(path)), 80), reason));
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

    /** Empty for a standard input that comes from no file. */
    private String onDisk(Word path) {
        boolean isInput =
                path.text().equals(Command.STANDARD_INPUT) || path.text().equals("/dev/stdin");
        return resolve(isInput ? path.withText(command.inputName()) : path);
    }

    private String notRead(Word path) {
        return refusal(path).orElseGet(() -> neverRead(path));
    }

    private String neverRead(Word path) {
        String name = command.fileName(path.text());
        return name.equals("stdin")
                ? "Dashbot does not read the command's standard input"
                : "Dashbot does not read the file \"%s\"".formatted(Texts.shorten(name, 80));
    }
}
