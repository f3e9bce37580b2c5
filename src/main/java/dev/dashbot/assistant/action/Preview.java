package dev.dashbot.assistant.action;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Json;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Action;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Fields;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Row;
import dev.dashbot.workspace.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The diff between two drafts, as the user sees it before applying. */
final class Preview {
    /** A card is for reading. The action itself keeps the whole value. */
    static final int MAX_VALUE_LENGTH = 20_000;

    private static final int LEAD_IN_LENGTH = 200;

    private final List<Action.Difference> differences = new ArrayList<>();
    private final Masker oldMasker;
    private final Masker newMasker;

    private Preview(Masker oldMasker, Masker newMasker) {
        this.oldMasker = oldMasker;
        this.newMasker = newMasker;
    }

    static List<Action.Difference> between(Draft before, Draft after, Masker oldMasker, Masker newMasker) {
        Preview preview = new Preview(oldMasker, newMasker);
        if (before.selected() != null) {
            preview.addRequest(before.request(), after.request());
        }
        for (Request created :
                after.created().subList(before.created().size(), after.created().size())) {
            preview.differences.add(new Action.Difference("method", null, created.method()));
            preview.addRequest(Request.builder().method(created.method()).build(), created);
        }
        for (int index = 0; index < before.variables().environments().size(); index++) {
            preview.addEnvironment(
                    before.variables().environments().get(index),
                    after.variables().environments().get(index));
        }
        return preview.differences;
    }

    private void addRequest(Request before, Request after) {
        Map<String, JsonNode> oldFields = Fields.of(before);
        Map<String, JsonNode> newFields = Fields.of(after);
        for (String path : Fields.changed(oldFields, newFields)) {
            if (path.equals("body")) {
                addBody(before.body(), after.body());
            } else if (path.endsWith("Script")) {
                differences.add(ScriptDifference.between(
                        path,
                        oldMasker.maskScript(text(oldFields.get(path))),
                        newMasker.maskScript(text(newFields.get(path)))));
            } else {
                add(path, oldFields.get(path), newFields.get(path));
            }
        }
    }

    private static String text(@Nullable JsonNode field) {
        return field == null ? "" : field.asText();
    }

    private void addEnvironment(Environment before, Environment after) {
        for (String path : Fields.changed(Fields.of(before), Fields.of(after))) {
            String name = path.substring("variables.".length());
            differences.add(
                    new Action.Difference(path, variable(before, name, oldMasker), variable(after, name, newMasker)));
        }
    }

    /** Two long texts are shown from just before where they part. */
    private void addBody(Body before, Body after) {
        if (before.getClass() != after.getClass() && !(before instanceof Body.None) && !(after instanceof Body.None)) {
            differences.add(new Action.Difference("body.type", Wording.kind(before), Wording.kind(after)));
        }
        int start = 0;
        if (before instanceof Body.Text old && after instanceof Body.Text now) {
            int parting = Arrays.mismatch(old.text().toCharArray(), now.text().toCharArray());
            start = parting < MAX_VALUE_LENGTH / 2 ? 0 : parting - LEAD_IN_LENGTH;
        }
        differences.add(new Action.Difference("body", show(before, start, oldMasker), show(after, start, newMasker)));
    }

    private static @Nullable String show(Body body, int start, Masker masker) {
        if (body instanceof Body.Text text) {
            int end = Math.min(text.text().length(), start + MAX_VALUE_LENGTH);
            return (start > 0 ? "…" : "")
                    + masker.excerpt(text.text(), start, end)
                    + (end < text.text().length() ? "…" : "");
        }
        return body instanceof Body.None ? null : Texts.shorten(Wording.content(masker.mask(body)), MAX_VALUE_LENGTH);
    }

    private void add(String path, @Nullable JsonNode before, @Nullable JsonNode after) {
        JsonNode either = requireNonNull(after == null ? before : after);
        String label = either.isArray()
                ? path.substring(0, path.indexOf('.') + 1)
                        + either.path(0).path("name").asText()
                : path;
        differences.add(new Action.Difference(label, show(path, before, oldMasker), show(path, after, newMasker)));
    }

    private static @Nullable String show(String path, @Nullable JsonNode field, Masker masker) {
        if (field == null
                || field.isNull()
                || field.path("type").asText().equals("none")
                || (field.isTextual() && field.asText().isEmpty())) {
            return null;
        }
        String text;
        if (field.isArray()) {
            List<Row> rows = masker.mask(List.of(Json.read(field, Row[].class)));
            text = rows.stream()
                    .map(row -> Wording.value(row.value(), row.enabled()))
                    .collect(joining("\n"));
        } else if (path.equals("operation")) {
            text = Json.read(field, Request.Operation.class).key();
        } else if (path.equals("auth")) {
            text = Wording.auth(masker.mask(Json.read(field, Auth.class)));
        } else {
            text = masker.mask(field.asText());
        }
        return Texts.shorten(text, MAX_VALUE_LENGTH);
    }

    private static @Nullable String variable(Environment environment, String name, Masker masker) {
        List<String> values = environment.variables().stream()
                .filter(variable -> variable.name().equals(name))
                .map(variable -> Wording.value(masker.mask(variable).value(), variable.enabled()))
                .toList();
        return values.isEmpty() ? null : Texts.shorten(String.join("\n", values), MAX_VALUE_LENGTH);
    }
}
