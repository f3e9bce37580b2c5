package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;

/** A JavaScript module for Node.js. */
abstract class JavaScriptWriter extends SourceWriter {
    JavaScriptWriter() {
        super("//");
    }

    /** Declares the form, if the call has one. */
    final void addForm(Call call, Lines out) {
        if (call.isForm()) {
            out.add("const form = new FormData();");
            call.parts().forEach(part -> out.add("form.append(§, §);", literal(part.name()), content(part)));
            out.blank();
        }
    }

    private String content(FormPart part) {
        return chunk(
                part.content(),
                this::text,
                path -> Lines.fill(
                        "new Blob([§], { type: § }), §",
                        read(path),
                        literal(part.mediaType()),
                        literal(part.fileName())));
    }

    final String read(String path) {
        return using("{ readFile } from 'node:fs/promises'", "await readFile(§)", path);
    }

    /** Each character of a header goes as one byte. */
    final String headerValue(Value value) {
        return value.isAscii() ? text(value) : "String.fromCharCode(...new TextEncoder().encode(" + text(value) + "))";
    }

    @Override
    final boolean decompresses() {
        return true;
    }

    @Override
    final String literal(String text) {
        if (text.strip().contains("\n") && Quoting.isVerbatim(text)) {
            return "`" + text.replace("\\", "\\\\").replace("`", "\\`").replace("${", "\\${") + "`";
        }
        return "'" + Quoting.escape(text, "'", Quoting::braced) + "'";
    }

    @Override
    final String input(String name) {
        define("""
            function env(name) {
              if (!process.env[name]) throw new Error(`Set the environment variable ${name}.`);
              return process.env[name];
            }""");
        return "env(" + literal(name) + ")";
    }

    @Override
    final String accessToken() {
        return "(await fetchToken())";
    }

    @Override
    final String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> "encodeURIComponent(" + expression + ")";
            case JSON -> "JSON.stringify(" + expression + ").slice(1, -1)";
            case BASE64 -> "Buffer.from(" + expression + ").toString('base64')";
        };
    }
}
