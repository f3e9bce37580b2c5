package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Body;
import java.util.List;
import java.util.Optional;

/** Reads {@code -d} and its relatives, and {@code --url-query}. */
final class DataOptions {
    private final Context context;
    private final List<Transfer.Argument> arguments;

    DataOptions(Transfer transfer, Context context) {
        this.context = context;
        this.arguments = transfer.all("data", "data-ascii", "data-binary", "data-raw", "data-urlencode", "json");
    }

    static Data urlQuery(Transfer transfer, Context context) {
        Data query = new Data(context);
        for (Word value : transfer.values("url-query")) {
            if (value.text().startsWith("+")) {
                query.add(value.withText(value.text().substring(1)));
            } else {
                query.addEncoded(value);
            }
        }
        return query;
    }

    Optional<Word> first() {
        return arguments.stream().map(Transfer.Argument::value).findFirst();
    }

    /** The body, if it is one file that is attached, or that the user has to supply. */
    Optional<Body> soleFile() {
        if (arguments.size() != 1) {
            return Optional.empty();
        }
        Transfer.Argument only = arguments.get(0);
        String advice = dropsLineBreaks(only) ? ", without line breaks if they matter: curl's --data drops them" : "";
        return path(only)
                .flatMap(path -> context.content(path)
                        .map(content -> context.attachUnlessText(path, asSent(only, content)))
                        .orElseGet(() -> Optional.of(new Body.File(context.missingFile(path, advice), null))));
    }

    Data read() {
        Data data = new Data(context);
        for (Transfer.Argument argument : arguments) {
            switch (argument.option()) {
                case "data-urlencode" -> data.addEncoded(argument.value());
                case "json" -> data.append(text(argument));
                default -> data.add(text(argument));
            }
        }
        return data;
    }

    private Word text(Transfer.Argument argument) {
        return path(argument)
                .map(context::contentOrPlaceholder)
                .map(content -> asSent(argument, content))
                .map(argument.value()::withText)
                .orElse(argument.value());
    }

    private static String asSent(Transfer.Argument argument, String content) {
        return dropsLineBreaks(argument) ? content.replace("\r", "").replace("\n", "") : content;
    }

    private static Optional<Word> path(Transfer.Argument argument) {
        Word value = argument.value();
        boolean readsFiles =
                !argument.option().equals("data-raw") && !argument.option().equals("data-urlencode");
        return readsFiles && value.text().startsWith("@")
                ? Optional.of(value.withText(value.text().substring(1)))
                : Optional.empty();
    }

    private static boolean dropsLineBreaks(Transfer.Argument argument) {
        return argument.option().equals("data") || argument.option().equals("data-ascii");
    }
}
