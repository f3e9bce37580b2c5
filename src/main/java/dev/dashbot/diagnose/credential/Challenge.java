package dev.dashbot.diagnose.credential;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.diagnose.inquiry.Inquiry;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a response's WWW-Authenticate asks for. */
record Challenge(String header) {
    private static final Pattern SCHEME = Pattern.compile("(?:^|,)\\s*+([A-Za-z][\\w-]*+)(?!\\s*+=)");

    static Challenge of(Inquiry inquiry) {
        return new Challenge(inquiry.reaction().header("WWW-Authenticate").orElse(""));
    }

    List<String> schemes() {
        return SCHEME.matcher(header.replaceAll("\"[^\"]*+\"", ""))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    boolean offers(String scheme) {
        return schemes().stream().anyMatch(scheme::equalsIgnoreCase);
    }

    /** The scheme for a lone token, if one is offered. */
    Optional<String> tokenScheme() {
        return offers("Bearer")
                ? Optional.of("Bearer")
                : schemes().stream()
                        .filter(scheme -> !scheme.matches("(?i)basic|digest|negotiate|ntlm|oauth|aws.*|signature|hawk"))
                        .findFirst();
    }

    Optional<String> parameter(String name) {
        Matcher found = Pattern.compile("(?i)\\b" + name + "\\s*=\\s*(?:\"([^\"]*)\"|([^,\\s]+))")
                .matcher(header);
        return found.find() ? Optional.of(requireNonNullElse(found.group(1), found.group(2))) : Optional.empty();
    }
}
