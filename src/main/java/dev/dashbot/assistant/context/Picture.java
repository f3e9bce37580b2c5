package dev.dashbot.assistant.context;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Json;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.http.HttpSyntax;
import dev.dashbot.secret.Masker;
import dev.dashbot.send.SendRecord;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Describes a situation for a model, in sections that can be clipped apart. Each fact stands once, and is masked. */
final class Picture {
    /** Longer GraphQL variables get a section of their own, so that they can be reduced as JSON. */
    private static final int SHORT_VARIABLES = 2000;

    private final List<Passage> sections = new ArrayList<>();
    private final Situation situation;
    private final Masker masker;

    private Picture(Situation situation, Masker masker) {
        this.situation = situation;
        this.masker = masker;
    }

    static List<Passage> of(Situation situation, Facts facts, Masker masker) {
        Picture picture = new Picture(situation, masker);
        if (situation.request() == null) {
            picture.add("Request", "None is selected. Of the edits, only set_variable and apply_curl are possible.");
        } else {
            picture.addRequest(situation.request());
            picture.addExchange(situation.lastSend().map(SendRecord::exchange).orElse(null));
            picture.addContract();
        }
        picture.add(
                "Findings, established by code",
                Markdown.list(
                        facts.findings().stream().map(Message.Finding::message).toList()));
        facts.sections().forEach(section -> picture.add(section.title(), masker.mask(section.text())));
        return picture.sections;
    }

    private void addRequest(Request unmasked) {
        Request request = masker.mask(unmasked);
        String auth = request.auth() instanceof Auth.Inherit
                ? "inherited from its folder: " + Wording.auth(masker.mask(situation.inherited()))
                : Wording.auth(request.auth());
        String name = request.name().isEmpty() ? "" : "Name: " + request.name() + "\n";
        add("Request", name + "Method: " + request.method() + "\nURL: " + request.url() + "\nAuth: " + auth);
        add("Path parameters", rows(request.pathParams(), " = "));
        add("Query parameters", rows(request.params(), " = "));
        add("Request headers", rows(request.headers(), ": "));
        addPart(Fitted.BODY, () -> addRequestBody(unmasked, request.body()));
        addPart("preRequestScript", () -> add("preRequestScript", request.preRequestScript()));
        addPart("postResponseScript", () -> add("postResponseScript", request.postResponseScript()));
        add("Variables", variables(Json.write(request) + auth));
    }

    private void addPart(String field, Runnable adder) {
        int first = sections.size();
        adder.run();
        sections.subList(first, sections.size()).replaceAll(section -> section.showing(field));
    }

    private void addRequestBody(Request request, Body masked) {
        String title = "Request body (" + Wording.kind(request.body()) + ")";
        if (request.body() instanceof Body.Text body) {
            addBody(title, body.text(), request.headers());
        } else if (request.body() instanceof Body.GraphQl operation
                && masked instanceof Body.GraphQl shown
                && operation.variables().length() > SHORT_VARIABLES) {
            add(title, Wording.content(new Body.GraphQl(shown.query(), "", shown.operationName())));
            addBody("GraphQL variables", operation.variables(), List.of());
        } else {
            addBody(title, Wording.content(masked), List.of());
        }
    }

    private void addContract() {
        OptionalInt status = situation.lastSend().map(send -> send.exchange().response()).stream()
                .mapToInt(Exchange.Response::status)
                .findAny();
        if (situation.contract() != null) {
            sections.add(SpecExcerpt.of(situation.contract(), status, masker));
        }
    }

    /** Values are given for the variables that the request uses, and only names for the rest. */
    private String variables(String requestText) {
        Filler filler = new Filler(situation.variables());
        return situation.variables().effective().values().stream()
                .sorted(Comparator.comparing(variable -> !requestText.contains(reference(variable))))
                .map(variable -> reference(variable)
                        + (requestText.contains(reference(variable)) ? " = " + value(variable, filler) : ""))
                .collect(joining("\n"));
    }

    private String value(Variable variable, Filler filler) {
        String value = masker.mask(variable.withValue(filler.fillIfPossible(variable.value())))
                .value();
        return value.isEmpty() ? "(empty)" : value.equals(reference(variable)) ? "(a hidden credential)" : value;
    }

    private void addExchange(@Nullable Exchange exchange) {
        if (exchange == null) {
            add("Last send", "The request has not been sent yet.");
            return;
        }
        List<String> lines = new ArrayList<>(List.of(
                masker.mask(exchange.sent().method() + " " + exchange.sent().url())));
        Row.header(exchange.sent().headers(), "Content-Type")
                .ifPresent(type -> lines.add("Sent as: " + masker.mask(type)));
        exchange.redirects()
                .forEach(redirect ->
                        lines.add("Redirected by " + redirect.status() + " to " + masker.mask(redirect.url())));
        Exchange.Response response = exchange.response();
        if (response == null) {
            lines.add("No response came. The error is in the findings.");
        } else {
            Exchange.Timings timings = response.timings();
            lines.add(masker.mask("Status: " + response.status() + " " + response.statusText()));
            lines.add("Time: %s ms (DNS %s, connect %s, TLS %s, waiting %s, download %s)"
                    .formatted(
                            response.timeMs(),
                            timings.dnsMs(),
                            timings.connectMs(),
                            timings.tlsMs(),
                            timings.waitMs(),
                            timings.downloadMs()));
        }
        add("Last send (the request may have been edited since)", String.join("\n", lines));
        add("Tests of the last send", tests(exchange.tests()));
        if (response != null) {
            add("Response headers", rows(masker.mask(response.headers()), ": "));
            addResponseBody(response);
        }
    }

    private void addResponseBody(Exchange.Response response) {
        String title = "Response body (" + Texts.size(response.size()) + ")";
        if (!situation.showsResponseBody()) {
            add(title, "(the user keeps it from you)");
        } else if (response.binary() || response.body().isEmpty()) {
            add(title, response.binary() ? "(binary)" : "(empty)");
        } else {
            addBody(title, situation.lastSend().orElseThrow().text(), response.headers());
        }
    }

    private void addBody(String title, String body, List<Row> headers) {
        if (!body.isEmpty()) {
            sections.add(Passage.ofBody("## " + title + "\n", body, HttpSyntax.mediaType(headers), masker));
        }
    }

    /** The counts, then the failures, which so outlast clipping, then the rest. */
    private String tests(List<Exchange.TestResult> tests) {
        if (tests.isEmpty()) {
            return "";
        }
        long failed = tests.stream().filter(test -> !test.passed()).count();
        long skipped = tests.stream().filter(Exchange.TestResult::skipped).count();
        String results = tests.stream()
                .sorted(Comparator.comparing(Exchange.TestResult::passed))
                .map(Picture::test)
                .collect(joining("\n"));
        return "%d passed, %d failed, %d skipped\n".formatted(tests.size() - failed - skipped, failed, skipped)
                + masker.mask(results);
    }

    private static String test(Exchange.TestResult test) {
        if (test.passed()) {
            return (test.skipped() ? "Skipped: " : "Passed: ") + test.name();
        }
        return "Failed" + (test.line() > 0 ? " at line " + test.line() : "") + ": " + test.name() + " ("
                + test.message() + ")";
    }

    private void add(String title, String content) {
        if (!content.isEmpty()) {
            sections.add(Passage.of("## " + title + "\n" + content));
        }
    }

    private static String rows(List<Row> rows, String separator) {
        return rows.stream()
                .map(row -> row.name() + separator + Wording.value(row.value(), row.enabled()))
                .collect(joining("\n"));
    }

    private static String reference(Variable variable) {
        return "{{" + variable.name() + "}}";
    }
}
