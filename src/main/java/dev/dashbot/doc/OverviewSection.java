package dev.dashbot.doc;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Markdown;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variable;
import java.util.Map;
import java.util.stream.Stream;

/** The call, and what its owner or its spec says about it. */
final class OverviewSection {
    private OverviewSection() {}

    static String write(Material material) {
        Request request = material.request();
        Quoter quoter = material.quoter();
        String summary = material.specText("summary");
        String description = request.description().isBlank() ? material.specText("description") : request.description();
        boolean isSaid = summary.equals(request.name()) || description.contains(summary);
        boolean isDeprecated = material.specText("deprecated").equals("true");
        return Markdown.paragraphs(
                quoter.block("http", request.method() + " " + material.address()),
                variables(material),
                isDeprecated ? "**Deprecated**, according to its spec." : "",
                isSaid ? "" : quoter.line(summary),
                quoter.paragraphs(description));
    }

    /** What the address's variables stand for now, other than credentials. */
    private static String variables(Material material) {
        Filler filler = new Filler(material.variables());
        Map<String, Variable> known = material.variables().effective();
        Quoter quoter = material.quoter();
        return Filler.namesIn(material.address()).stream()
                .flatMap(name -> Stream.ofNullable(known.get(name)))
                .map(variable -> quoter.masker().mask(variable.withValue(filler.fillIfPossible(variable.value()))))
                .filter(variable ->
                        !variable.value().isEmpty() && !variable.value().equals(Secrets.MASK))
                .map(variable ->
                        quoter.code("{{" + variable.name() + "}}") + " is " + quoter.code(variable.value()) + ".")
                .collect(joining(" "));
    }
}
