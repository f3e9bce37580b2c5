package dev.dashbot.assistant.envelope;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the one valid envelope in a model's whole reply. Safe for many threads at once. */
public final class EnvelopeReader {
    /** More is a model caught in a loop, and nobody would read the cards. */
    private static final int MAX_ACTIONS = 50;

    private static final Pattern LOOKS_LIKE_JSON = Pattern.compile(
            "(?i)\\A(?:```(?:json)?\\s*)?(?:\\[\\s*)*+\\{\\s*+(?:[\"'}]|\\w+\\s*:|\\z)|\\A(?:null|\\[\\s*])\\z");
    private static final Pattern ENVELOPE_KEY = Pattern.compile(
            "(?i)[{,\"]\\s*[\"']?(?:explanation\\\\?[\"']?\\s*:|actions\\\\?[\"']?\\s*:\\s*\\[\\s*[{\\]])");

    private final EnvelopeSchema schema = new EnvelopeSchema();

    public Reading read(String reply) {
        String decoded = Repairs.parse(reply)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .filter(text -> text.strip().startsWith("{"))
                .orElse(reply);
        ObjectScanner scanned = ObjectScanner.scan(decoded);
        List<ObjectNode> candidates = scanned.objects().stream()
                .flatMap(text -> Repairs.parse(text).stream())
                .map(Repairs::envelope)
                .toList();
        List<Reading.Envelope> valid = candidates.stream()
                .filter(candidate -> schema.faultOfEnvelope(candidate).isEmpty())
                .map(this::envelope)
                .distinct()
                .toList();
        if (ENVELOPE_KEY.matcher(scanned.unclosed()).find() || (valid.isEmpty() && scanned.isCutOffBlock())) {
            return new Reading.Broken("its JSON is cut off, or has a quote that is not escaped");
        } else if (valid.size() > 1) {
            return new Reading.Broken("it holds several different answers");
        } else if (valid.size() == 1) {
            Reading.Envelope envelope = valid.get(0);
            return envelope.explanation().isBlank() && envelope.proposals().isEmpty()
                    ? new Reading.Broken("its \"explanation\" is empty")
                    : envelope;
        } else if (scanned.answer().isEmpty()) {
            return new Reading.Broken("it holds only reasoning, and no answer");
        } else if (!LOOKS_LIKE_JSON.matcher(scanned.answer()).find()
                && !ENVELOPE_KEY.matcher(scanned.answer()).find()) {
            return new Reading.Prose(scanned.answer());
        }
        return new Reading.Broken(candidates.stream()
                .flatMap(candidate -> schema.faultOfEnvelope(candidate).stream())
                .findFirst()
                .orElse("it is not valid JSON"));
    }

    /** Whether it took more than a strict JSON parser and the schema to get this envelope out of the reply. */
    public boolean wasRepaired(String reply, Reading.Envelope envelope) {
        if (!(Json.parse(reply).orElse(null) instanceof ObjectNode written)
                || schema.faultOfEnvelope(written).isPresent()) {
            return true;
        }
        long validAsWritten = written.path("actions")
                .valueStream()
                .limit(MAX_ACTIONS)
                .filter(action -> schema.faultOfAction(action).isEmpty())
                .count();
        return validAsWritten < envelope.proposals().size();
    }

    /** Validates each action of an envelope that is parsed already. */
    public Reading.Envelope envelope(ObjectNode envelope) {
        List<Proposal> proposals = new ArrayList<>();
        List<String> rejected = new ArrayList<>();
        JsonNode actions = envelope.path("actions");
        actions.valueStream()
                .limit(MAX_ACTIONS)
                .map(Repairs::action)
                .forEach(action -> schema.faultOfAction(action)
                        .ifPresentOrElse(
                                fault -> rejected.add(Texts.shorten(
                                                action.path("action").asText("An action"), 60) + ": " + fault + "."),
                                () -> proposals.add(new Proposal(
                                        action.path("action").asText(),
                                        action.path("target").asText(),
                                        action.path("field").asText().strip(),
                                        action.path("value")))));
        if (actions.size() > MAX_ACTIONS) {
            rejected.add("%d more actions: a reply may have %d.".formatted(actions.size() - MAX_ACTIONS, MAX_ACTIONS));
        }
        return new Reading.Envelope(envelope.path("explanation").asText(), proposals, rejected);
    }
}
