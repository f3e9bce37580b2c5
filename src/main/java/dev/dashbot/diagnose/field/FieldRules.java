package dev.dashbot.diagnose.field;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about fields, in order. */
public final class FieldRules {
    public static final List<Rule> ALL = List.of(
            new SpecParameters(),
            new SpecBody(),
            new GraphQlErrors(),
            new FieldErrors(),
            new FieldInMessage(),
            new MissingWrapper(),
            new SwitchedOffField());

    private FieldRules() {}
}
