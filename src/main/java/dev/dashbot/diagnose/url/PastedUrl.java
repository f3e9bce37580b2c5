package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Place;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slots;

/** The URL came with what stood around it: quotes, a method, escapes, or characters that don't show. */
final class PastedUrl implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (!inquiry.reaction().blames(Place.URL) || inquiry.reaction().is(401, 403)) {
            return;
        }
        Urls.repair(
                inquiry,
                "url_pasted",
                "The URL starts with a method or a command, which doesn't belong in it. Remove that word.",
                url -> url.replaceFirst("^\\s*(?:GET|POST|PUT|PATCH|DELETE|HEAD|curl)\\s+", ""));
        Urls.repair(
                inquiry,
                "url_pasted",
                "The path has a method in it, copied along from the documentation. Remove that word.",
                Urls.inPath(path -> path.replaceFirst("/(?:GET|POST|PUT|PATCH|DELETE|HEAD) ++/", "/")));
        Urls.repair(
                inquiry,
                "url_pasted",
                "The URL has the backslashes with which a shell escapes `?`, `=` and `&`. Remove them.",
                url -> url.contains("\\?") ? url.replaceAll("\\\\([?=&\\[\\]])", "$1") : url);
        Urls.repair(
                inquiry,
                "url_template",
                "The URL has an optional part of a URI template, such as `{/id}` or `{?page}`, which is sent as it stands. Remove it, or write the value in its place.",
                url -> url.replaceAll("(?<!\\{)\\{[/?&][\\w,*]++}", ""));
        String quoted = "(?s)^\\s*[\"'`<“‘](.*)[\"'`>”’]\\s*$";
        Setup setup = inquiry.setup();
        Setup unquoted = Slots.URL.with(setup, setup.request().url().replaceFirst(quoted, "$1"));
        if (setup.target().isEmpty()) {
            unquoted = Slots.URL.inVariables(unquoted, value -> value.replaceFirst(quoted, "$1"));
        }
        if (!unquoted.url().equals(setup.url())) {
            inquiry.fix("url_pasted", "The URL has quotes in it that were pasted along. Remove them.", unquoted);
        }
        Urls.repair(
                inquiry,
                "url_invisible",
                "The URL holds an invisible character, such as a zero-width space or a line break. Remove it.",
                url -> url.replaceAll("[\\u200B-\\u200F\\u2060\\uFEFF\\u00A0]|[\\r\\n\\t](?=.*\\S)", ""));
    }
}
