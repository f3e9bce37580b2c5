package dev.dashbot.assistant.trial;

import static java.util.stream.Collectors.joining;

import dev.dashbot.assistant.action.Proposal;
import dev.dashbot.assistant.action.Suggestion;
import dev.dashbot.base.Texts;
import dev.dashbot.secret.Masker;
import java.util.List;

/** Words edits for people, to follow "trying". */
public final class EditWording {
    private static final int MAX_VALUE_LENGTH = 120;

    private EditWording() {}

    /** Plain text, masked. */
    public static String of(List<Suggestion> edits, Masker masker) {
        return edits.stream().map(edit -> of(edit.shown(masker))).collect(joining(" and "));
    }

    private static String of(Proposal edit) {
        String value = Texts.shorten(Texts.oneLine(edit.text()), MAX_VALUE_LENGTH);
        return switch (edit.action()) {
            case "add_header", "update_header" -> "the header %s: %s".formatted(edit.field(), value);
            case "delete_header", "disable_header" -> "no %s header".formatted(edit.field());
            case "set_param" -> "the parameter %s=%s".formatted(edit.field(), value);
            case "delete_param" -> "no %s parameter".formatted(edit.field());
            case "set_variable" -> "{{%s}} as %s".formatted(edit.field(), value);
            case "set_setting" -> "the setting %s as %s".formatted(edit.field(), value);
            case "update_url" -> "the URL " + value;
            case "update_method" -> "the method " + value;
            case "update_body" -> "the body " + value;
            case "set_auth" -> "other auth";
            case "set_script" -> "a changed script";
            default -> "a changed request";
        };
    }
}
