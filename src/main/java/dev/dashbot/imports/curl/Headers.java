package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.ShellVariables;
import dev.dashbot.imports.curl.shell.Word;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The header rows of a transfer: those of {@code -H}, and those that other options stand for. */
final class Headers {
    static final String CONTENT_TYPE = "Content-Type";

    private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~{}-]++");
    private static final Set<String> ALWAYS_SENT = Set.of("accept", "host", "user-agent");

    private final Context context;
    private final List<Row> rows = new ArrayList<>();

    /** The names that {@code -H} sets or removes, in lower case. curl adds no header of its own with such a name. */
    private final Set<String> named = new HashSet<>();

    Headers(Transfer transfer, Context context) {
        this.context = context;
        transfer.values("header").forEach(this::readArgument);
        transfer.last("user-agent").ifPresent(this::addUserAgent);
        transfer.last("referer").ifPresent(this::addReferer);
        addCookies(transfer.values("cookie"));
        transfer.last("time-cond").ifPresent(this::addTimeCondition);
        if (transfer.has("json")) {
            addDefault(CONTENT_TYPE, "application/json");
            addDefault("Accept", "application/json");
        }
    }

    List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Whether the command removes that header, as {@code -H 'Name:'} does. */
    boolean removes(String name) {
        return named.contains(name.toLowerCase(Locale.ROOT))
                && Row.header(rows, name).isEmpty();
    }

    void addDefault(String name, String value) {
        if (named.add(name.toLowerCase(Locale.ROOT))) {
            rows.add(Row.of(name, value));
        }
    }

    private void readArgument(Word argument) {
        String text = context.revealing(':', argument);
        if (text.startsWith("@")) {
            Word path = argument.withText(text.substring(1));
            Optional<String> content = context.content(path);
            text = content.orElse("");
            if (content.isEmpty()) {
                context.warn(
                        argument,
                        context.refusal(path)
                                .map(refusal -> refusal + ". Add its headers to the request yourself.")
                                .orElse("Dashbot reads no file of headers. Add them to the request yourself."));
            }
        }
        context.text(argument.withText(text))
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> readLine(argument, line.trim()));
    }

    private void readLine(Word argument, String line) {
        int colon = line.indexOf(':');
        boolean isSentEmpty = colon < 0 && line.indexOf(';') == line.length() - 1;
        int nameEnd = isSentEmpty ? line.length() - 1 : colon;
        String name = nameEnd < 0 ? "" : line.substring(0, nameEnd).trim();
        if (!NAME.matcher(name).matches()) {
            context.warn(argument, "a header that is not written as \"Name: value\" was left out.");
            return;
        }
        String value = line.substring(nameEnd + 1).trim();
        String key = name.toLowerCase(Locale.ROOT);
        boolean isFirst = named.add(key);
        if (key.equals("content-length") || (key.equals("host") && !isFirst)) {
            return;
        }
        if (!value.isEmpty() || isSentEmpty) {
            rows.add(Row.of(name, value));
        } else if (ALWAYS_SENT.contains(key)) {
            warnAlwaysSent(argument, name);
        }
        if (isSentEmpty && key.equals("content-type")) {
            context.warn(argument, "Dashbot can't send an empty Content-Type header, and sends none.");
        }
    }

    private void addUserAgent(Word agent) {
        if (!agent.text().isEmpty()) {
            addDefault("User-Agent", context.text(agent).trim());
        } else if (!named.contains("user-agent")) {
            warnAlwaysSent(agent, "User-Agent");
        }
    }

    private void addReferer(Word argument) {
        String text = context.text(argument);
        int automatic = text.indexOf(";auto");
        String referer = automatic < 0 ? text : text.substring(0, automatic);
        if (!referer.isEmpty()) {
            addDefault("Referer", referer.trim());
        }
    }

    private void addCookies(List<Word> arguments) {
        List<String> cookies = new ArrayList<>();
        for (Word argument : arguments) {
            String resolved = context.resolve(argument);
            if (resolved.contains("=")
                    || ShellVariables.REFERENCE.matcher(resolved).matches()) {
                cookies.add(context.text(argument));
            } else if (!resolved.isEmpty()) {
                context.warn(argument, "Dashbot reads no cookie file. Add a Cookie header to the request yourself.");
            }
        }
        if (!cookies.isEmpty()) {
            addDefault("Cookie", String.join(";", cookies).trim());
        }
    }

    private void addTimeCondition(Word argument) {
        TimeCondition.header(context.resolve(argument))
                .ifPresentOrElse(
                        row -> addDefault(row.name(), row.value()),
                        () -> context.warn(
                                argument,
                                "--time-cond was left out: its value is no date that curl reads, and Dashbot reads no file."));
    }

    private void warnAlwaysSent(Word argument, String name) {
        context.warn(argument, "the command removes the %s header, but Dashbot always sends one.".formatted(name));
    }
}
