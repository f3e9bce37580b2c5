package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Percent;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files that a description refers to. Each is read once, and only through the source's neighbours. */
final class SpecFiles {
    /** The key at the top of a bundle that lists the other files, each as an object of one property: its name. */
    static final String BUNDLED = "x-bundled";

    /** Enough for a description with a file for every operation and schema. */
    private static final int MAX_FILES = 5000;

    private static final Pattern ABSOLUTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|//");
    private static final Pattern PLAIN_TEXT =
            Pattern.compile("(?i)\\.(?:md|txt|xml|csv|html?|js|ts|py|php|sh|cs|go|rb|java)$");

    private final Source source;
    private final Flaws flaws;
    private final SpecFile main;
    private final List<SpecFile> others = new ArrayList<>();
    private final Map<String, Optional<SpecFile>> byLocation = new HashMap<>();
    private long bytesRead;

    SpecFiles(Source source, Flaws flaws) {
        this.source = source;
        this.flaws = flaws;
        this.main = new SpecFile("", "#", source.document());
    }

    SpecFile main() {
        return main;
    }

    /** The files opened so far, in order. The list grows as more are opened. */
    List<SpecFile> others() {
        return others;
    }

    /** The file that an address in another file names. If there is none, a flaw says why. */
    Optional<SpecFile> open(SpecFile holder, String address) {
        return byLocation.computeIfAbsent(resolve(holder.location(), address.replace('\\', '/')), this::read);
    }

    static boolean isAbsolute(String address) {
        return ABSOLUTE.matcher(address).lookingAt();
    }

    static String nameOf(String location) {
        String name = Percent.decode(location.substring(location.lastIndexOf('/') + 1))
                .replaceFirst("\\.\\w+$", "");
        return name.isEmpty() ? "file" : name;
    }

    private Optional<SpecFile> read(String location) {
        if (byLocation.size() >= MAX_FILES) {
            return unread(location, "the spec is over the limit of 5,000 files");
        } else if (bytesRead > Limits.MAX_BYTES) {
            return overLimit(location);
        }
        try {
            byte[] bytes = source.neighbours().read(location);
            bytesRead += bytes.length;
            return bytesRead > Limits.MAX_BYTES ? overLimit(location) : Optional.of(parse(location, bytes));
        } catch (Problem problem) {
            return unread(location, problem.detail().replaceFirst("\\.$", ""));
        }
    }

    private SpecFile parse(String location, byte[] bytes) {
        Source file = Source.of(bytes, "", Neighbours.NONE);
        // A file may refer back to the main one, whose name isn't known.
        if (file.text().equals(source.text()) && !location.contains("/")) {
            return main;
        }
        JsonNode root = PLAIN_TEXT.matcher(location).find() ? TextNode.valueOf(file.text()) : file.document();
        file.warnings().forEach(warning -> flaws.add(Flaw.FILE_REPAIRED, location, warning.message()));
        int position = main.root().path(BUNDLED).size() + others.size();
        String pointer = "#/%s/%d/%s".formatted(BUNDLED, position, SpecFile.token(nameOf(location)));
        SpecFile parsed = new SpecFile(location, pointer, root);
        others.add(parsed);
        return parsed;
    }

    private Optional<SpecFile> overLimit(String location) {
        return unread(location, "the spec's files are over the limit of 64 MiB together");
    }

    private Optional<SpecFile> unread(String location, String cause) {
        flaws.add(Flaw.UNREAD_FILE, location, cause);
        return Optional.empty();
    }

    /** Leading ".." segments stay, for the neighbours to judge. */
    private static String resolve(String base, String address) {
        if (isAbsolute(address)) {
            return address;
        } else if (base.startsWith("http://") || base.startsWith("https://")) {
            return Target.tryParse(base)
                    .map(url -> url.resolve(address).toString())
                    .orElse(address);
        }
        String folder = address.startsWith("/") ? "" : base.substring(0, base.lastIndexOf('/') + 1);
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : (folder + address).split("/", -1)) {
            if (segment.equals("..") && !kept.isEmpty() && !kept.getLast().matches("\\.\\.|")) {
                kept.removeLast();
            } else if (!segment.equals(".")) {
                kept.add(segment);
            }
        }
        return String.join("/", kept);
    }
}
