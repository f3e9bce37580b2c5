package dev.dashbot.imports.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.imports.Archive;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** The document that {@code schemas/export.schema.json} describes. {@code dashbot} is the format's version. */
public record ArchiveFile(
        int dashbot,
        boolean withSecrets,
        String activeEnvironment,
        List<Environment> environments,
        List<Folder> folders,
        List<Request> requests,
        List<Spec> specs,
        List<Attached> attachments) {

    /** An attachment: as text where it is UTF-8, so that it can be read in a diff, and else in Base64. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Attached(String id, String name, String text, String base64) {
        public static Attached of(Attachment attachment) {
            String text = new String(attachment.bytes(), UTF_8);
            return Arrays.equals(text.getBytes(UTF_8), attachment.bytes())
                    ? new Attached(attachment.id(), attachment.name(), text, "")
                    : new Attached(
                            attachment.id(),
                            attachment.name(),
                            "",
                            Base64.getEncoder().encodeToString(attachment.bytes()));
        }

        /** Under the id that its content gives it. */
        Attachment decode() {
            try {
                byte[] bytes = base64.isEmpty()
                        ? text.getBytes(UTF_8)
                        : Base64.getDecoder().decode(base64);
                return new Attachment(Archive.idOf(new Attachment(id, name, bytes)), name, bytes);
            } catch (IllegalArgumentException notBase64) {
                throw Problem.invalid(
                        "invalid_field",
                        "The attachment \"%s\" is not valid Base64. Export the file again."
                                .formatted(Texts.shorten(name, 100)));
            }
        }
    }
}
