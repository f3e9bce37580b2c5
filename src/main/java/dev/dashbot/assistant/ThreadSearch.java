package dev.dashbot.assistant;

import dev.dashbot.base.Problem;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.workspace.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One search of every thread, newest message first. It looks at masked text, so a credential is never found. */
public final class ThreadSearch {
    private static final int MAX_QUERY_LENGTH = 200;
    private static final int MAX_HITS = 50;

    /** With the size of a page, this bounds the reading: 20,000 messages. */
    private static final int MAX_PAGES = 40;

    private static final int PAGE_SIZE = 500;

    /** Gathering a thread's credentials is the costly step. */
    private static final int MAX_THREADS = 200;

    private static final int BEFORE_LENGTH = 40;
    private static final int AFTER_LENGTH = 120;
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** {@code before}, {@code match} and {@code after} are one line of the message, in that order. */
    public record Hit(
            String messageId,
            String threadId,
            String title,
            String role,
            String agent,
            String time,
            String before,
            String match,
            String after) {}

    /** {@code truncated} says that the search stopped at a limit, so older messages may match too. */
    public record Result(List<Hit> items, boolean truncated) {}

    record Scope(String title, Masker masker) {}

    private final Store store;
    private final Pattern sought;
    private final Function<String, Optional<Scope>> scopeOf;
    private final Map<String, Optional<Scope>> scopes = new HashMap<>();

    /** @param scopeOf gives nothing for the thread of a deleted request */
    ThreadSearch(Store store, String query, Function<String, Optional<Scope>> scopeOf) {
        if (query.isBlank() || query.length() > MAX_QUERY_LENGTH) {
            throw Problem.invalid("invalid_parameter", "\"q\" must be the text to look for, of 1 to 200 characters.");
        }
        this.store = store;
        this.sought =
                Pattern.compile(oneLine(query), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        this.scopeOf = scopeOf;
    }

    Result run() {
        List<Hit> hits = new ArrayList<>();
        OptionalLong after = OptionalLong.empty();
        for (int pages = 0; pages < MAX_PAGES; pages++) {
            Page.Range range = new Page.Range(after, PAGE_SIZE);
            Page<Message> page = store.read(tables -> tables.messages().newest(range));
            for (Message message : page.items()) {
                Optional<Hit> hit = find(message);
                if ((hit.isPresent() && hits.size() == MAX_HITS) || scopes.size() > MAX_THREADS) {
                    return new Result(hits, true);
                }
                hit.ifPresent(hits::add);
            }
            if (page.next() == null) {
                return new Result(hits, false);
            }
            after = OptionalLong.of(Long.parseLong(page.next()));
        }
        return new Result(hits, true);
    }

    private Optional<Hit> find(Message message) {
        if (!sought.matcher(oneLine(textsOf(message).collect(Collectors.joining(" "))))
                .find()) {
            return Optional.empty();
        }
        return scopes.computeIfAbsent(message.threadId(), scopeOf).flatMap(scope -> findMasked(message, scope));
    }

    private Optional<Hit> findMasked(Message message, Scope scope) {
        String text = oneLine(textsOf(message).map(scope.masker()::maskKnown).collect(Collectors.joining(" ")));
        Matcher match = sought.matcher(text);
        if (!match.find()) {
            return Optional.empty();
        }
        int start = Texts.boundary(text, Math.max(0, match.start() - BEFORE_LENGTH));
        int end = Texts.boundary(text, Math.min(text.length(), match.end() + AFTER_LENGTH));
        return Optional.of(new Hit(
                message.id(),
                message.threadId(),
                scope.title(),
                message.role(),
                message instanceof Message.Reply reply ? reply.agent() : "",
                message.time(),
                (start > 0 ? "…" : "") + text.substring(start, match.start()),
                match.group(),
                text.substring(match.end(), end) + (end < text.length() ? "…" : "")));
    }

    private static Stream<String> textsOf(Message message) {
        if (message instanceof Message.Question question) {
            return Stream.of(question.textAndFile());
        }
        Message.Reply reply = (Message.Reply) message;
        Stream<String> findings = reply.findings().stream()
                .map(Message.Finding::message)
                .filter(finding -> !reply.explanation().contains(finding));
        return Stream.concat(Stream.of(reply.explanation()), findings);
    }

    private static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }
}
