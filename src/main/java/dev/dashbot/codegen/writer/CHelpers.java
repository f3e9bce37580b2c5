package dev.dashbot.codegen.writer;

/** The functions that a C program gets where it needs them. */
final class CHelpers {
    static final String BUFFER = """
        struct buffer {
            char *data;
            size_t size;
        };

        static void fail(const char *message, const char *detail) {
            fprintf(stderr, "%s%s\\n", message, detail);
            exit(EXIT_FAILURE);
        }

        /* Keeps a NUL after the data. Buffers live until the program ends. */
        static void append(struct buffer *buffer, const char *data, size_t size) {
            buffer->data = realloc(buffer->data, buffer->size + size + 1);
            if (!buffer->data) fail("Out of memory.", "");
            memcpy(buffer->data + buffer->size, data, size);
            buffer->size += size;
            buffer->data[buffer->size] = 0;
        }

        static size_t receive(char *data, size_t size, size_t count, void *buffer) {
            append(buffer, data, size * count);
            return size * count;
        }""";

    static final String APPEND_TEXT = """
        static void append_text(struct buffer *buffer, const char *text) {
            append(buffer, text, strlen(text));
        }""";

    static final String APPEND_FILE = """
        static void append_file(struct buffer *buffer, const char *path) {
            FILE *file = fopen(path, "rb");
            if (!file) fail("Can't read ", path);
            char block[4096];
            for (size_t size; (size = fread(block, 1, sizeof block, file)) > 0;) append(buffer, block, size);
            fclose(file);
        }""";

    static final String JOIN = """
        /* The last text is NULL. */
        static const char *join(const char *texts[]) {
            struct buffer joined = {0};
            for (; *texts; texts++) append(&joined, *texts, strlen(*texts));
            return joined.data;
        }""";

    static final String ENV = """
        static const char *env(const char *name) {
            const char *value = getenv(name);
            if (!value || !*value) fail("Set the environment variable ", name);
            return value;
        }""";

    static final String JSON_ESCAPE = """
        static const char *json_escape(const char *text) {
            struct buffer escaped = {0};
            for (; *text; text++) {
                char spelt[8];
                unsigned char byte = *text;
                const char *format = byte < ' ' ? "\\\\u%04x" : byte == '"' || byte == '\\\\' ? "\\\\%c" : "%c";
                append(&escaped, spelt, snprintf(spelt, sizeof spelt, format, byte));
            }
            return escaped.data;
        }""";

    static final String BASE64 = """
        static const char *base64(const char *text) {
            const char *digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
            struct buffer encoded = {0};
            for (size_t at = 0, size = strlen(text); at < size; at += 3) {
                unsigned long bits = 0;
                for (size_t i = 0; i < 3; i++) bits = bits << 8 | (at + i < size ? (unsigned char) text[at + i] : 0);
                for (size_t i = 0; i < 4; i++) append(&encoded, at + i <= size ? &digits[bits >> (18 - 6 * i) & 63] : "=", 1);
            }
            return encoded.data;
        }""";

    private CHelpers() {}
}
