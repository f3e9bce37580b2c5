package dev.dashbot.http;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.dashbot.workspace.Row;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The cookies of one run, by RFC 6265. Not for several threads. */
public final class CookieJar {
    /** The least that the RFC asks a client to hold. Past it, the oldest goes. */
    private static final int MAX_COOKIES = 3000;

    private record Key(String name, String domain, String path) {}

    /** In the order of creation, which a replacement keeps. */
    private final Map<Key, Cookie> cookies = new LinkedHashMap<>();

    private final InstantSource clock;
    private final Consumer<String> onValue;

    /** {@code onValue} hears of each value that is stored, so that it can be masked. */
    public CookieJar(InstantSource clock, Consumer<String> onValue) {
        this.clock = clock;
        this.onValue = onValue;
    }

    /** Takes in the cookies that a response from the target sets. */
    public void receive(Target from, List<Row> headers) {
        headers.stream().filter(header -> header.isHeader("Set-Cookie")).forEach(header -> set(from, header.value()));
    }

    /** Takes one Set-Cookie header, and gives the cookie unless it is refused. One that has expired deletes its like. */
    public Optional<Cookie> set(Target from, String header) {
        Optional<Cookie> read = SetCookie.read(header, from, clock.instant());
        read.ifPresent(this::store);
        return read;
    }

    /** Those that go with a request to the target, longer paths first. */
    public List<Cookie> cookiesFor(Target target) {
        dropExpired();
        return cookies.values().stream()
                .filter(cookie -> cookie.isFor(target))
                .sorted(Comparator.comparingInt(cookie -> -cookie.path().length()))
                .toList();
    }

    /** The request with its cookies after those of its own Cookie header, which win where a name is in both. */
    public Outgoing addTo(Outgoing request) {
        if (cookies.isEmpty()) {
            return request;
        }
        Set<String> ownNames = request.headers().stream()
                .filter(header -> header.isHeader("Cookie"))
                .flatMap(header -> Arrays.stream(header.value().split(";")))
                .map(pair -> pair.split("=", 2)[0].strip())
                .collect(toSet());
        String added = cookiesFor(request.target()).stream()
                .filter(cookie -> !ownNames.contains(cookie.name()))
                .map(cookie -> cookie.name() + "=" + cookie.value())
                .collect(joining("; "));
        String own = request.header("Cookie").orElse("").replaceFirst("[;\\s]+$", "");
        return added.isEmpty() ? request : request.withHeader("Cookie", own.isEmpty() ? added : own + "; " + added);
    }

    public void unset(Target target, String name) {
        cookies.values().removeIf(cookie -> cookie.name().equals(name) && cookie.isFor(target));
    }

    /** Removes the cookies of the target's host, whatever their paths. */
    public void clear(Target target) {
        cookies.values().removeIf(cookie -> cookie.isForHost(target));
    }

    private void store(Cookie cookie) {
        cookies.put(new Key(cookie.name(), cookie.domain(), cookie.path()), cookie);
        if (!cookie.isExpired(clock.instant())) {
            onValue.accept(cookie.value());
        }
        dropExpired();
        if (cookies.size() > MAX_COOKIES) {
            cookies.remove(cookies.keySet().iterator().next());
        }
    }

    private void dropExpired() {
        Instant now = clock.instant();
        cookies.values().removeIf(cookie -> cookie.isExpired(now));
    }
}
