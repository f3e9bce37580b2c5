package dev.dashbot.explain;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.base.Percent;
import dev.dashbot.imports.openapi.description.Parameter;
import dev.dashbot.secret.Secrets;
import dev.dashbot.shape.Chunk;
import dev.dashbot.shape.ShapeField;
import dev.dashbot.shape.Syntax;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Row;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words the call for the next page, to follow "For the next page,". A parameter's name that is a guess is called one. */
record NextCall(Subject subject) {
    private static final Pattern CURSOR_NAME = Pattern.compile(
            "(?i).*cursor]?|(?:page\\[|starting_)?after]?|(?:next|page|pagination|continuation)[_-]?token|continuation|marker|\\$skiptoken");
    private static final Pattern AFTER_VARIABLE = Pattern.compile("\\bafter\\s*:\\s*\\$(\\w+)");

    String following(String link) {
        return "send " + subject.call(subject.method().equals("POST") ? "POST" : "GET", link);
    }

    String afterEndCursor(OuterValues.Entry cursor) {
        if (!(subject.evidence().request().body() instanceof Body.GraphQl operation)) {
            return "pass " + subject.quote(cursor.text()) + " as `after`";
        }
        Matcher variable = AFTER_VARIABLE.matcher(operation.query());
        return variable.find()
                ? "set the variable " + subject.quote(variable.group(1)) + " to " + subject.quote(cursor.text())
                : "add " + subject.quote("after: " + Json.write(cursor.text())) + " to the list's arguments";
    }

    String withCursor(OuterValues.Entry cursor) {
        String value = subject.evidence().masker().maskValue(cursor.key(), cursor.text());
        if (cursor.key().matches("(?i)next(?:_?page)?") && value.matches("\\d{1,6}")) {
            return with(Position.PAGE, "page", value);
        }
        String stem = cursor.key().replaceFirst("(?i)^next_?(?!_?token)", "");
        String usual = stem.isEmpty()
                ? "cursor"
                : cursor.key().startsWith("next")
                        ? stem.substring(0, 1).toLowerCase(Locale.ROOT) + stem.substring(1)
                        : stem;
        return with(CURSOR_NAME, usual, value);
    }

    /** For a list that only says that it has more, as Stripe's do. */
    String afterLastItem() {
        return number(Position.PAGE)
                .map(page -> with(Position.PAGE, "page", Long.toString(page + 1)))
                .or(() -> number(Position.OFFSET)
                        .map(offset -> with(Position.OFFSET, "offset", Long.toString(offset + size()))))
                .or(() -> lastId().map(id -> with(CURSOR_NAME, "starting_after", id)))
                .orElseGet(this::unknown);
    }

    String unknown() {
        return "look up the API's paging parameter, which the response doesn't name";
    }

    /** The same call, with one parameter set: the one that the request or its spec has, else the usual one. */
    String with(Pattern names, String usual, String value) {
        Optional<String> known = name(names);
        String name = known.orElse(usual);
        String doubt = known.isPresent() ? "" : " (the name " + subject.quote(name) + " is a guess)";
        if (!subject.method().equals("GET") && known.isEmpty()) {
            return "send it again with " + subject.quote(name) + " set to " + subject.quote(value) + doubt;
        }
        String spelt = value.contains(Secrets.MASK) ? value : Percent.encode(value);
        String query = Stream.concat(pairs().filter(pair -> !nameOf(pair).equals(name)), Stream.of(name + "=" + spelt))
                .collect(joining("&"));
        return "send " + subject.call(subject.method(), subject.url().split("\\?", 2)[0] + "?" + query) + doubt;
    }

    boolean takes(Pattern names) {
        return name(names).isPresent();
    }

    /** The value that the query gave such a parameter. */
    Optional<Long> number(Pattern names) {
        return pairs().filter(pair -> names.matcher(nameOf(pair)).matches())
                .flatMap(pair -> OuterValues.parse(pair.substring(pair.indexOf('=') + 1)).stream())
                .findFirst();
    }

    private Optional<String> name(Pattern names) {
        Stream<String> declared = Stream.ofNullable(subject.evidence().contract())
                .flatMap(contract -> contract.operation().parametersIn(Parameter.Location.QUERY).stream())
                .map(Parameter::name);
        Stream<String> rows = subject.evidence().request().params().stream().map(Row::name);
        return Stream.of(pairs().map(NextCall::nameOf), rows, declared)
                .flatMap(some -> some)
                .filter(names.asMatchPredicate())
                .findFirst();
    }

    private Stream<String> pairs() {
        String[] parts = subject.url().split("\\?", 2);
        return parts.length < 2
                ? Stream.empty()
                : Stream.of(parts[1].split("&")).filter(pair -> !pair.isEmpty());
    }

    private static String nameOf(String pair) {
        return Percent.decode(pair.split("=", 2)[0]);
    }

    private long size() {
        return subject.mainList().map(Subject::size).orElse(0L);
    }

    private Optional<String> lastId() {
        Syntax syntax = subject.format().syntax(subject.text());
        Optional<Chunk> found = Optional.of(syntax.root());
        for (String key : (subject.mainList().map(ShapeField::path).orElse("") + "..id").split("\\.", -1)) {
            found = found.filter(Chunk::hasChildren).flatMap(parent -> lastChild(syntax, parent, key));
        }
        return found.filter(id -> !id.hasChildren())
                .map(id -> subject.evidence().masker().excerpt(subject.text(), id.open(), id.close()));
    }

    private static Optional<Chunk> lastChild(Syntax syntax, Chunk parent, String key) {
        AtomicReference<Chunk> last = new AtomicReference<>();
        syntax.forEachChild(parent, child -> {
            if (child.key().equals(key)) {
                last.set(child);
            }
        });
        return Optional.ofNullable(last.get());
    }
}
