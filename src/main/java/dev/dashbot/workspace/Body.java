package dev.dashbot.workspace;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a request carries. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Body.Text.class, name = "text"),
    @JsonSubTypes.Type(value = Body.None.class, name = "none"),
    @JsonSubTypes.Type(value = Body.Form.class, name = "form"),
    @JsonSubTypes.Type(value = Body.Multipart.class, name = "multipart"),
    @JsonSubTypes.Type(value = Body.File.class, name = "file"),
    @JsonSubTypes.Type(value = Body.GraphQl.class, name = "graphql")
})
public sealed interface Body {
    Body NONE = new None();

    record None() implements Body {}

    /** Its media type is the Content-Type header; without one, JSON or plain text by its content. */
    record Text(String text) implements Body {}

    /** Decoded fields, encoded once on sending. */
    record Form(List<Row> fields) implements Body {
        public Form {
            fields = List.copyOf(fields);
        }
    }

    record Multipart(List<Part> parts) implements Body {
        public Multipart {
            parts = List.copyOf(parts);
        }
    }

    /** An attachment's bytes. {@code attachmentId} is null until the user supplies the file. */
    record File(
            String fileName,
            @JsonSetter(nulls = Nulls.SET) @Nullable String attachmentId) implements Body {}

    /** A GraphQL operation, whose {@code variables} are JSON text or empty. */
    record GraphQl(String query, String variables, String operationName) implements Body {}
}
