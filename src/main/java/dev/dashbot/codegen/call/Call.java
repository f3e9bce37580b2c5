package dev.dashbot.codegen.call;

import dev.dashbot.workspace.SendSettings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One HTTP call.
 *
 * @param body its bytes, in order; empty if it has none
 * @param parts the same body as a form, if it is multipart and plain enough to leave to a library; else empty
 * @param digest what answers a Digest challenge
 */
public record Call(
        String method,
        Value url,
        List<Header> headers,
        List<Chunk> body,
        List<FormPart> parts,
        Optional<Login> digest,
        SendSettings settings) {
    public static final String CONTENT_TYPE = "Content-Type";

    public static final Set<String> COMMON_METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    public record Header(String name, Value value) {
        public boolean is(String other) {
            return name.equalsIgnoreCase(other);
        }
    }

    public record Login(Value username, Value password) {
        public Value joined() {
            return username.plus(":").plus(password);
        }
    }

    public boolean hasBody() {
        return !body.isEmpty();
    }

    /** Whether a server looks for a Content-Length. */
    public boolean expectsBody() {
        return hasBody() || Set.of("POST", "PUT", "PATCH").contains(method);
    }

    public boolean isForm() {
        return !parts.isEmpty();
    }

    /** Whether it has a body, and says nothing of its type. Many libraries would make one up. */
    public boolean isUntyped() {
        return hasBody() && !isForm() && header(CONTENT_TYPE).isEmpty();
    }

    /** The body, if it is one text. */
    public Optional<Value> text() {
        return body.size() == 1 && body.get(0) instanceof Chunk.Text text
                ? Optional.of(text.value())
                : Optional.empty();
    }

    public Optional<Value> header(String name) {
        return headers.stream()
                .filter(header -> header.is(name))
                .map(Header::value)
                .findFirst();
    }

    /** Those of one name together, in the order in which the names first appear. */
    public List<List<Header>> headersByName() {
        Map<String, List<Header>> byName = new LinkedHashMap<>();
        headers.forEach(
                header -> byName.computeIfAbsent(header.name().toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                        .add(header));
        return List.copyOf(byName.values());
    }

    public Call withAtLeastEmptyBody() {
        return hasBody()
                ? this
                : new Call(method, url, headers, List.of(new Chunk.Text(Value.EMPTY)), parts, digest, settings);
    }

    /** For a library that can't write this form itself. */
    public Call asBytes() {
        return new Call(method, url, headers, body, List.of(), digest, settings);
    }

    public Call withoutHeader(String name) {
        List<Header> kept = headers.stream().filter(header -> !header.is(name)).toList();
        return new Call(method, url, kept, body, parts, digest, settings);
    }

    public Call withoutBody() {
        return new Call(method, url, headers, List.of(), List.of(), digest, settings);
    }

    /** For a library that writes the form itself, with a boundary of its own. */
    public Call leavingFormToLibrary() {
        return isForm() ? withoutHeader(CONTENT_TYPE) : this;
    }

    public boolean hasTimeout() {
        return settings.timeoutMs() > 0;
    }

    /** Within what every library's integers hold. */
    public long timeoutMs() {
        return Math.min(settings.timeoutMs(), Integer.MAX_VALUE);
    }

    /** A decimal number, such as 30 or 0.25. */
    public String timeoutSeconds() {
        return BigDecimal.valueOf(timeoutMs(), 3).stripTrailingZeros().toPlainString();
    }

    /** Rounded up. */
    public long timeoutWholeSeconds() {
        return (timeoutMs() + 999) / 1000;
    }
}
