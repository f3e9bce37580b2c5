package dev.dashbot.diagnose.header;

import dev.dashbot.diagnose.inquiry.Rule;
import java.util.List;

/** The rules about header rows, in order. */
public final class HeaderRules {
    public static final List<Rule> ALL = List.of(
            new MalformedHeader(),
            new MisspeltHeader(),
            new RepeatedHeader(),
            new FalseEncoding(),
            new CopiedHost(),
            new DemandedHeader());

    private HeaderRules() {}
}
