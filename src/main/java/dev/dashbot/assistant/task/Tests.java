package dev.dashbot.assistant.task;

import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.context.Situation;
import dev.dashbot.base.Markdown;
import dev.dashbot.base.Texts;
import dev.dashbot.send.SendRecord;
import dev.dashbot.testgen.TestWriter;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes tests for the last response. The review runs each before it is offered. */
final class Tests implements Task {
    private static final Pattern ASKS = Pattern.compile(
            "(?i)\\b(?:write|generate|create|add|make|suggest|propose|give|need|want|build|scaffold)\\b[^.!?]{0,40}"
                    + "(?<!\\bto )\\b(?:tests|assertions?|checks|test(?= (?:that|for|to|which|script|suite|of|on|checking)\\b|\\W*$))"
                    + "|^\\W*(?:(?:please|can you|could you) )?(?:test (?:this|it|that|the (?:response|endpoint|request|api))|assert\\b)"
                    + "|^\\W*(?:\\w+ )?tests(?: please| for\\b.*)?\\W*$|^\\W*test\\W*$");

    /** Asks about tests, or for some in another tool. */
    private static final Pattern ASKS_OTHERWISE = Pattern.compile(
            "(?i)^\\W*(?:why|explain)\\b|\\b(?:don['’]t|do not) (?:write|generate|create|add|need|want)\\b|\\btests? pass\\b"
                    + "|\\b(?:pytest|jest|junit|vitest|rspec|playwright|cypress|k6)\\b");

    @Override
    public String name() {
        return "test";
    }

    @Override
    public boolean isAskedFor(String text) {
        return ASKS.matcher(text).find() && !ASKS_OTHERWISE.matcher(text).find();
    }

    @Override
    public Optional<BuiltIn> builtInAnswer(Briefing briefing) {
        Situation situation = briefing.situation();
        Request request = situation.request();
        if (request == null) {
            return Optional.of(BuiltIn.saying(Summary.nothingSent(situation)).asFinal());
        }
        TestWriter.Suite suite =
                new TestWriter(request, situation.contract(), briefing.masker()).write(situation.lastSend());
        boolean hasResponse = situation.lastSend().flatMap(SendRecord::received).isPresent();
        String explanation = Markdown.paragraphs(
                briefing.evidence().map(Summary::headline).orElse("This request has not been sent yet.") + " "
                        + overview(suite, hasResponse),
                Markdown.list(suite.tests().stream()
                        .map(test -> Markdown.text(briefing.masker().mask(test.name())))
                        .toList()),
                String.join(" ", suite.notes()),
                suite.existing().isEmpty()
                        ? ""
                        : "The request already tests " + Markdown.text(Texts.some(suite.existing(), 6, name -> name))
                                + ".");
        List<Proposal> proposals = suite.tests().stream()
                .map(test -> new Proposal("add_test", Proposal.TEST, "", test.source()).withMeta("name", test.name()))
                .toList();
        List<Message.Finding> findings = suite.notes().stream()
                .map(note -> new Message.Finding("test_scope", note))
                .toList();
        return Optional.of(BuiltIn.of(explanation, findings, proposals));
    }

    private static String overview(TestWriter.Suite suite, boolean hasResponse) {
        if (suite.tests().isEmpty()) {
            return "I have no test to add.";
        }
        String count = Texts.count(suite.tests().size(), "test");
        return hasResponse
                ? "I wrote " + count + " for this response:"
                : "With no response to go by, I wrote " + count
                        + " that I could not run. Ask again after a send for more.";
    }
}
