package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slot;
import dev.dashbot.diagnose.inquiry.Slots;
import java.util.function.UnaryOperator;

/** Two slashes in the path, mostly from a base URL that ends with one. */
final class DoubledSlash implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Setup setup = inquiry.setup();
        UnaryOperator<String> repair =
                Urls.inPath(path -> path.replace('\\', '/').replaceAll("(?<!:)/{2,}", "/"));
        // An empty value leaves two slashes too, and closing the gap would address another resource.
        if (!Urls.blamesPath(inquiry)
                || inquiry.hasFound("variable_empty")
                || repair.apply(setup.url()).equals(setup.url())) {
            return;
        }
        for (Slot variable : Slots.URL.variables(setup)) {
            Setup trimmed = variable.with(setup, variable.text(setup).replaceFirst("/+$", ""));
            if (trimmed.url().equals(repair.apply(setup.url()))) {
                inquiry.fix(
                        "url_doubled_slash",
                        "%s ends with a slash and the URL adds another, so the path is %s. Drop the one in the variable."
                                .formatted(
                                        inquiry.quoteVariable(variable.name()), inquiry.quote(Urls.path(setup.url()))),
                        trimmed);
                return;
            }
        }
        String path = Urls.path(setup.url());
        Urls.repair(
                inquiry,
                "url_doubled_slash",
                "The path %s has %s, which servers read as another path. Use a single `/`."
                        .formatted(inquiry.quote(path), path.contains("\\") ? "a backslash" : "a doubled slash"),
                repair);
    }
}
