package dev.dashbot.imports.curl;

import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.curl.shell.RawBytes;
import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** curl's own variables: {@code --variable} defines one, and an {@code --expand-} option uses it. */
final class CurlVariables {
    private static final Pattern DEFINITION = Pattern.compile("(?s)(%?)(\\w{1,128}+)(?:([=@])(.*))?");
    private static final Pattern USE = Pattern.compile("\\{\\{(\\w{1,128}+)(?::([\\w:]{1,80}+))?}}");

    private final Context context;

    CurlVariables(Context context) {
        this.context = context;
    }

    void define(Word word) {
        Matcher definition = DEFINITION.matcher(word.text());
        if (!definition.matches()) {
            throw context.error(word, "this defines no variable", "Write --variable name=value");
        }
        String name = definition.group(2);
        boolean isSetByShell = !definition.group(1).isEmpty()
                && context.variables().value(name).isPresent();
        if (definition.group(3) != null && !isSetByShell) {
            Word value = word.withText(definition.group(4));
            boolean isFile = definition.group(3).equals("@");
            context.variables().assign(name, isFile ? word.withText(context.contentOrPlaceholder(value)) : value);
        }
    }

    Word expand(Word word) {
        return word.withText(USE.matcher(word.text())
                .replaceAll(use -> Matcher.quoteReplacement(expand(use.group(1), use.group(2), word))));
    }

    private String expand(String name, @Nullable String functions, Word word) {
        ShellVariables variables = context.variables();
        if (functions == null) {
            return variables.use(name, word.offset());
        }
        String value = variables.value(name).orElse(null);
        if (value == null || value.contains("{{")) {
            context.warn(
                    word,
                    "curl would apply :%s to %s. Give the variable its value in that form.".formatted(functions, name));
            return variables.use(name, word.offset());
        }
        for (String function : functions.split(":", -1)) {
            context.paste().charge(word.offset(), 3L * value.length());
            value = apply(function, value, word);
        }
        return value;
    }

    private String apply(String function, String value, Word word) {
        return switch (function) {
            case "trim" -> value.strip();
            case "json" -> Json.escape(value);
            case "url" -> Percent.encode(value);
            case "b64" -> Base64.getEncoder().encodeToString(RawBytes.toBytes(value));
            default ->
                throw context.error(
                        word, "Dashbot knows no variable function :" + function, "Use trim, json, url or b64");
        };
    }
}
