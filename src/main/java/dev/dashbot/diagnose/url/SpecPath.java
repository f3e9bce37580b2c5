package dev.dashbot.diagnose.url;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The path is a slip away from that of the request's operation in the spec. */
final class SpecPath implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        Request.Operation operation = inquiry.request().operation();
        if (operation != null
                && inquiry.reaction().is(404)
                && inquiry.background().contract().isPresent()) {
            Urls.repair(
                    inquiry,
                    "spec_path",
                    "The spec has this operation at " + inquiry.quote(operation.path())
                            + ", and the URL spells it otherwise.",
                    Urls.inPath(path -> respelt(path, operation.path())));
        }
    }

    /** The spec's path is matched against the end, since a server's URL may have a path of its own. */
    private static String respelt(String path, String specified) {
        List<String> segments =
                new ArrayList<>(List.of(path.replaceFirst("/$", "").split("/", -1)));
        List<String> wanted = Stream.of(specified.split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
        int offset = segments.size() - wanted.size();
        if (offset < 1) {
            return path;
        }
        for (int index = 0; index < wanted.size(); index++) {
            String segment = wanted.get(index);
            String typed = segments.get(offset + index);
            if (NearMiss.of(typed, List.of(segment)).isPresent() && !segment.contains("{")) {
                segments.set(offset + index, segment);
            } else if (!segment.contains("{") && !typed.equals(segment)) {
                return path;
            }
        }
        return String.join("/", segments) + (specified.endsWith("/") ? "/" : "");
    }
}
