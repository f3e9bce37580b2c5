package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;

/** A space beside a separator, where it is no part of a name or a value. */
final class SpaceInUrl implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (Urls.blamesPath(inquiry)
                || inquiry.reaction().refusesInput()
                || inquiry.reaction().wasUnsendable()) {
            Urls.repair(
                    inquiry,
                    "url_space",
                    "The URL has a stray space, which counts as part of the address. Remove it.",
                    SpaceInUrl::trimmed);
        }
    }

    private static String trimmed(String url) {
        String bare = url.strip();
        String inPath = Urls.inPath(path -> path.replaceAll("(?:%20| )++(?=/|$)|(?<=/)(?:%20| )++", ""))
                .apply(bare);
        String inQuery = Urls.inQuery(query ->
                        query.replaceAll("(?<=[?&]) ++| ++(?=&)", "").replaceAll("([?&][\\w.-]++) *+= *+", "$1="))
                .apply(inPath);
        String trimmed = inQuery.replaceFirst("^(\\w+://) *+([^/?# ]++) *+(?=[/?#])", "$1$2");
        return trimmed.equals(bare) ? url : trimmed;
    }
}
