package dev.dashbot.assistant.context;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.base.Texts;
import dev.dashbot.llm.Prompt;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds prompts from the files in prompts/: what never changes first, so that a model can cache it, and the question last. */
public final class Prompts {
    /** Beyond this, a larger window buys cost and delay rather than a better answer. */
    static final int MAX_TOKENS = 32_000;

    /** Room for the chat template, the data's tags, and a second ask. */
    private static final int RESERVED_TOKENS = 250;

    /** An earlier action with a longer value is left out of the history: the request shows its result. */
    private static final int MAX_RECALLED_VALUE = 300;

    private static final Pattern DATA_TAG = Pattern.compile("(?i)<(?=\\s*/?\\s*api_data)");

    private static final Pattern ABOUT_SCRIPTS = Pattern.compile(
            "(?i)\\b(?:(?:java)?script|test|assert|expect|hmac|hash|timestamp|uuid|nonce|sign(?:ature|ing)?\\b|pre-?request|post-?response|automatic|extract|(?:ad|pm)\\.\\w)"
                    + "|\\b(?:save|store|capture|keep|remember)\\b.{0,80}\\b(?:response|variable|environment|token)|\\b(?:before|after|each|every)\\b.{0,20}\\b(?:send|request|call|time)");

    private final Map<String, String> files = new ConcurrentHashMap<>();

    /** A prompt for the task that fits {@code window} tokens. Nothing enters it unmasked. */
    public Fitted build(String task, String question, Situation situation, Facts facts, Masker masker, int window) {
        String system = system(task)
                + (task.equals("test") || isAboutScripts(question, situation) ? "\n" + file("prompts/scripts.md") : "");
        List<Prompt.Turn> history = history(situation.earlier(), masker, room(system, window) / 4);
        return assemble(system, history, Picture.of(situation, facts, masker), masker.mask(question), window);
    }

    /** A prompt for remarks on a spec's summary, which is masked already. */
    public Prompt remarks(String summary, int window) {
        return assemble(
                        system("remarks"),
                        List.of(),
                        List.of(Passage.of(summary)),
                        "What should I know about this API?",
                        window)
                .prompt();
    }

    /** The same prompt, ending with what was wrong. The bad reply is left out, since small models copy it. */
    public Prompt askAgain(Prompt prompt, String reason) {
        List<Prompt.Turn> turns = new ArrayList<>(prompt.turns());
        String last = turns.remove(turns.size() - 1).text();
        turns.add(new Prompt.Turn(
                Prompt.Role.USER, last + "\n\n" + file("prompts/ask-again.md").replace("{reason}", reason)));
        return new Prompt(prompt.system(), turns, prompt.schema());
    }

    private Fitted assemble(
            String system, List<Prompt.Turn> history, List<Passage> sections, String question, int window) {
        int left = room(system, window)
                - history.stream().mapToInt(turn -> Tokens.count(turn.text())).sum();
        List<String> fitted = Passage.fit(
                Stream.concat(sections.stream(), Stream.of(Passage.of(question)))
                        .toList(),
                left);
        String data = DATA_TAG.matcher(String.join("\n\n", fitted.subList(0, sections.size())))
                .replaceAll("&lt;");
        Prompt.Turn last = new Prompt.Turn(
                Prompt.Role.USER, "<api_data>\n" + data + "\n</api_data>\n\n" + fitted.get(sections.size()));
        Prompt prompt = new Prompt(
                system, Stream.concat(history.stream(), Stream.of(last)).toList(), file("schemas/envelope.wire.json"));
        Set<String> shortened = IntStream.range(0, sections.size())
                .filter(index -> fitted.get(index).isEmpty() || Texts.hasLeftOut(fitted.get(index)))
                .mapToObj(index -> sections.get(index).part())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.toSet());
        return new Fitted(prompt, shortened);
    }

    private String system(String task) {
        return file("prompts/system.md") + "\n" + file("prompts/" + task + ".md");
    }

    /** The script API costs a small model room and attention, so it is told only where it may be needed. */
    private static boolean isAboutScripts(String question, Situation situation) {
        Request request = situation.request();
        Stream<String> earlier = situation.earlier().stream()
                .flatMap(message ->
                        message instanceof Message.Question asked ? Stream.of(asked.text()) : Stream.empty());
        return request != null
                && (request.hasScript()
                        || Stream.concat(Stream.of(question), earlier).anyMatch(ABOUT_SCRIPTS.asPredicate()));
    }

    private static int room(String system, int window) {
        return Math.min(window, MAX_TOKENS) - Tokens.count(system) - RESERVED_TOKENS;
    }

    /** The latest questions that got an answer, with their answers, oldest first. */
    private static List<Prompt.Turn> history(List<Message> newestFirst, Masker masker, int tokens) {
        Map<String, Message> byId = newestFirst.stream().collect(Collectors.toMap(Message::id, message -> message));
        List<Prompt.Turn> turns = new ArrayList<>();
        int left = tokens;
        for (Message message : newestFirst) {
            if (message instanceof Message.Reply reply
                    && reply.modelError() == null
                    && byId.get(reply.replyTo()) instanceof Message.Question question) {
                String asked = Tokens.clip(masker.mask(question.textAndFile()), tokens / 4);
                String answered = asEnvelope(reply, masker, tokens / 2);
                left -= Tokens.count(asked) + Tokens.count(answered);
                if (left < 0) {
                    break;
                }
                turns.addAll(
                        0,
                        List.of(
                                new Prompt.Turn(Prompt.Role.USER, asked),
                                new Prompt.Turn(Prompt.Role.ASSISTANT, answered)));
            }
        }
        return turns;
    }

    /** In the form that is asked for, since a model goes on as the history does. */
    private static String asEnvelope(Message.Reply reply, Masker masker, int tokens) {
        ObjectNode envelope = Json.object().put("explanation", Tokens.clip(masker.mask(reply.explanation()), tokens));
        ArrayNode actions = envelope.putArray("actions");
        for (Action action : reply.actions()) {
            String value = action.valueText();
            if (reply.source() == Message.Source.MODEL
                    && value.length() <= MAX_RECALLED_VALUE
                    && !value.contains(Secrets.MASK)) {
                actions.addObject()
                        .put("action", action.action())
                        .put("target", action.target())
                        .put("field", action.field())
                        .put(
                                "value",
                                action.action().equals("set_script")
                                        ? masker.maskScript(value)
                                        : masker.maskValue(action.field(), value));
            }
        }
        return Json.write(envelope);
    }

    private String file(String path) {
        return files.computeIfAbsent(path, Resources::text);
    }
}
