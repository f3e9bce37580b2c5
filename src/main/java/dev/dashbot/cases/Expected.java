package dev.dashbot.cases;

import dev.dashbot.contract.Contract;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes cases, with the statuses that this request's API can be expected to give them. */
record Expected(List<Integer> success, List<Integer> refusal) {
    private static final List<Integer> BAD_INPUT = List.of(400, 422);

    /** {@code worked} is the status with which the API last accepted the request. */
    static Expected of(Request request, Optional<Integer> worked, @Nullable Contract contract) {
        List<Integer> documented = contract == null
                ? List.of()
                : contract.responses().keySet().stream()
                        .filter(key -> key.matches("\\d{3}"))
                        .map(Integer::valueOf)
                        .toList();
        List<Integer> known = Stream.concat(worked.stream(), documented.stream().filter(status -> status / 100 == 2))
                .toList();
        List<Integer> refusal = Stream.of(
                        documented.stream().filter(BAD_INPUT::contains),
                        BAD_INPUT.stream(),
                        request.speaksGraphQl() ? Stream.of(200) : Stream.<Integer>empty())
                .flatMap(statuses -> statuses)
                .toList();
        return new Expected(known.isEmpty() ? usualSuccess(request) : known, refusal);
    }

    Case valid(String name, Request request) {
        return new Case(name, Case.Kind.VALID, success, request);
    }

    /** At the edge of what is allowed, and so has to work. */
    Case allowed(String name, Request request) {
        return new Case(name, Case.Kind.EDGE, success, request);
    }

    /** An API may take it or refuse it, but must not break on it. */
    Case debatable(String name, Request request, Integer... alsoAccepted) {
        List<Integer> accepts = Stream.of(success, refusal, List.of(alsoAccepted))
                .flatMap(List::stream)
                .toList();
        return new Case(name, Case.Kind.EDGE, accepts, request);
    }

    Case refused(String name, Request request, Integer... alsoAccepted) {
        List<Integer> accepts =
                Stream.concat(refusal.stream(), Stream.of(alsoAccepted)).toList();
        return new Case(name, Case.Kind.INVALID, accepts, request);
    }

    Case unauthorised(String name, Request request) {
        List<Integer> accepts = request.speaksGraphQl() ? List.of(401, 403, 200) : List.of(401, 403);
        return new Case(name, Case.Kind.INVALID, accepts, request);
    }

    Case notFound(String name, Request request, Integer... alsoAccepted) {
        List<Integer> accepts =
                Stream.concat(Stream.of(404), Stream.of(alsoAccepted)).toList();
        return new Case(name, Case.Kind.INVALID, accepts, request);
    }

    private static List<Integer> usualSuccess(Request request) {
        return switch (request.speaksGraphQl() ? "GET" : request.method().toUpperCase(Locale.ROOT)) {
            case "GET", "HEAD" -> List.of(200);
            case "POST" -> List.of(201, 200, 202, 204);
            case "DELETE" -> List.of(204, 200, 202);
            default -> List.of(200, 201, 202, 204);
        };
    }
}
