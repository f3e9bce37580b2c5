package dev.dashbot.diagnose.protocol;

import dev.dashbot.base.Percent;
import dev.dashbot.diagnose.inquiry.Hosts;
import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.inquiry.Slots;
import dev.dashbot.http.Target;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Row;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Points a request at the address that a redirect names. */
final class Moves {
    private Moves() {}

    /** Empty if that is another service, which would get the credentials, or if the address can't be written with the same variables. */
    static Optional<Setup> to(Target to, Setup setup) {
        Target from =
                setup.target().filter(target -> Hosts.isSameService(target, to)).orElse(null);
        if (from == null
                || to.path().contains(Percent.encodeIllegal(Secrets.MASK))
                || to.path().contains("{{")) {
            return Optional.empty();
        }
        Optional<Setup> secured = from.origin().equals(to.origin())
                ? Optional.of(setup)
                : Slots.URL.mend(setup, url -> url.contains("{{") ? url : to.origin() + Target.afterOrigin(url));
        String path = withPlaceholders(to.path(), setup);
        return secured.flatMap(next -> path.equals(from.path())
                ? Optional.of(next).filter(moved -> !moved.equals(setup))
                : Slots.URL.mend(
                        next,
                        url -> url.contains("{{")
                                ? withSlashAs(path, url)
                                : url.replaceFirst(
                                        "^((?:\\w+://)?[^/?#]*)[^?#]*", "$1" + Matcher.quoteReplacement(path))));
    }

    private static String withPlaceholders(String path, Setup setup) {
        String result = path;
        for (Row row : setup.request().pathParams()) {
            String value = Percent.encode(setup.fill(row.value()));
            result = value.isEmpty()
                    ? result
                    : result.replaceFirst(
                            "(?<=/)" + Pattern.quote(value) + "(?=/|$)",
                            Matcher.quoteReplacement("{" + row.name() + "}"));
        }
        return result;
    }

    /** The commonest move of all only adds or drops the last slash, which may follow a variable. */
    private static String withSlashAs(String path, String url) {
        return url.replaceFirst("/?(?=[?#]|$)", path.endsWith("/") ? "/" : "");
    }
}
