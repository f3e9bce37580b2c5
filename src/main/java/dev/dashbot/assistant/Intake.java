package dev.dashbot.assistant;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Times;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.secret.Masker;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Message;
import org.jspecify.annotations.Nullable;

/**
 * A message's content, split into what its thread shows and what is kept as a file.
 *
 * @param text what the user typed; empty if it was so long that it became the file
 * @param source what an importer may recognise: the file if there is one, else the text
 * @param isFileNew whether the file has yet to be stored
 */
record Intake(String text, @Nullable Attachment file, boolean isFileNew, Source source) {
    /** Several screens of text. More would make every load of the thread slow. */
    private static final int MAX_INLINE_LENGTH = 20_000;

    static Intake of(Chat chat, Store store) {
        if (!chat.attachmentId().isEmpty()) {
            Attachment file = store.read(tables -> tables.attachments().find(chat.attachmentId()))
                    .orElseThrow(() -> Problem.notFound("attachment", chat.attachmentId()));
            return new Intake(chat.text(), file, false, Source.of(file.bytes(), "", Neighbours.NONE));
        }
        Intake typed = new Intake(chat.text(), null, false, Source.pasted(chat.text()));
        return chat.text().length() > MAX_INLINE_LENGTH ? typed.asFile() : typed;
    }

    /** The same content with the text as the file, unless there is a file already. */
    Intake asFile() {
        return file != null
                ? this
                : new Intake("", new Attachment(Ids.next(), "Pasted text", text.getBytes(UTF_8)), true, source);
    }

    /** Whether a file was attached with nothing said about it, which can only mean "import this". */
    boolean isBareFile() {
        return file != null && !isFileNew && text.isBlank();
    }

    /** All that a model is asked: the text, then the file's. */
    String question() {
        if (file == null) {
            return text;
        }
        String content = source.text().indexOf('\0') >= 0 ? "(The attached file is not text.)" : source.text();
        return Markdown.paragraphs(text, content);
    }

    Message.Question toMessage(String id, String threadId, Masker masker) {
        Message.File shown =
                file == null ? null : new Message.File(file.id(), masker.mask(file.name()), file.bytes().length);
        return new Message.Question(id, threadId, Times.now(), masker.mask(text), shown);
    }
}
