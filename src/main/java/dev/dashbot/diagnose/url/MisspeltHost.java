package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Variable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A host that was not found is a slip away from {@code localhost}, or from one that a variable holds. */
final class MisspeltHost implements Rule.Guess {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        Target target = setup.target().orElse(null);
        if (target == null || !inquiry.reaction().failedWith(Exchange.Code.DNS)) {
            return;
        }
        Stream<String> inVariables = setup.variables().effective().values().stream()
                .map(Variable::value)
                .filter(value -> value.startsWith("http"))
                .flatMap(value -> Target.tryParse(value).stream())
                .map(Target::host)
                .filter(host -> !host.equals(target.host()));
        NearMiss.of(
                        target.host(),
                        Stream.concat(Stream.of("localhost"), inVariables).toList())
                .ifPresent(meant -> Urls.repair(
                        inquiry,
                        "host_misspelt",
                        "The host %s was not found. It looks like a slip for %s."
                                .formatted(inquiry.quote(target.host()), inquiry.quote(meant)),
                        url -> url.replaceFirst(Pattern.quote(target.host()), Matcher.quoteReplacement(meant))));
    }
}
