package dev.dashbot.imports.openapi;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.Flaws;
import dev.dashbot.imports.openapi.description.Style;
import dev.dashbot.imports.openapi.value.Pair;
import dev.dashbot.imports.openapi.value.ValueText;
import dev.dashbot.workspace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A request's headers. The cookies that are sent share one, and each of the others has its own, switched off. */
final class HeaderRows {
    private static final String COOKIE = "Cookie";
    private static final Pattern NOT_IN_COOKIE = Pattern.compile("[^!-~]+|[\",;\\\\]");

    private final Flaws flaws;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> cookies = new ArrayList<>();

    HeaderRows(Flaws flaws) {
        this.flaws = flaws;
    }

    void add(Row row) {
        boolean isSendable = HttpSyntax.isToken(row.name());
        String value = row.value().replaceAll("[\\x00-\\x08\\x0A-\\x1F]+", " ").strip();
        if (!isSendable) {
            flaws.add(Flaw.HEADER_NAME, row.name());
        }
        if (row.enabled() && row.isHeader(COOKIE)) {
            cookies.add(value);
        } else {
            rows.add(new Row(row.name(), value, row.enabled() && isSendable));
        }
    }

    void add(String name, JsonNode value, Style style, boolean enabled) {
        String text = value.isObject() && style.explode()
                ? value.propertyStream()
                        .map(member -> member.getKey() + "=" + ValueText.plain(member.getValue()))
                        .collect(joining(","))
                : String.join(style.delimiter(), Pair.pieces(value));
        add(new Row(name, text, enabled));
    }

    void addCookie(Pair pair, boolean enabled) {
        add(new Row(COOKIE, cookieText(pair.name()) + "=" + pair.value(HeaderRows::cookieText), enabled));
    }

    /** Adds a header in front, unless a parameter sends one of that name or the value is empty. */
    void addDefault(String name, String value) {
        if (!value.isEmpty() && Row.header(rows, name).isEmpty()) {
            rows.add(0, Row.of(name, value));
        }
    }

    List<Row> rows() {
        List<Row> all = new ArrayList<>(rows);
        if (!cookies.isEmpty()) {
            all.add(Row.of(COOKIE, String.join("; ", cookies)));
        }
        return all;
    }

    private static String cookieText(String text) {
        return NOT_IN_COOKIE.matcher(text).replaceAll(found -> Percent.encode(found.group()));
    }
}
