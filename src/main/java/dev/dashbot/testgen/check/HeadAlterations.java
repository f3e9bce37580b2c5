package dev.dashbot.testgen.check;

import dev.dashbot.http.HttpSyntax;
import dev.dashbot.workspace.Row;
import java.util.List;
import java.util.stream.Stream;

/** Alters all of a response but its body. */
record HeadAlterations(AlterableResponse stored, Mentions mentions) {
    private static final double SLOW_MS = 3_600_000;

    /** Those that the script's words point to. */
    List<Alteration> likely() {
        return Stream.of(
                        mentions.has("(?i)response\\)?\\.(?:status|code|to)|responseCode")
                                ? statuses()
                                : List.<Alteration>of(),
                        mentions.has("(?i)header|cookie|contentInfo") ? headers() : List.<Alteration>of(),
                        mentions.has("(?i)time|size") ? measures() : List.<Alteration>of())
                .flatMap(List::stream)
                .toList();
    }

    List<Alteration> all() {
        return Stream.of(statuses(), headers(), measures())
                .flatMap(List::stream)
                .toList();
    }

    private List<Alteration> statuses() {
        Stream<Integer> named = mentions.numbers().stream()
                .filter(number -> number.matches("[1-5]\\d\\d"))
                .map(Integer::valueOf)
                .limit(4);
        return Stream.concat(Stream.of(500, 404, 200), named)
                .distinct()
                .filter(status -> status != stored.status())
                .map(status -> new Alteration("with status " + status, () -> stored.withStatus(status)))
                .toList();
    }

    private List<Alteration> headers() {
        String named = String.join(" ", mentions.texts());
        List<Row> changed =
                stored.headers().stream().map(row -> row.withValue("altered/0")).toList();
        List<Row> more = Stream.concat(
                        stored.headers().stream(),
                        Stream.concat(mentions.texts().stream().filter(HttpSyntax::isToken), Stream.of("Set-Cookie"))
                                .map(name -> Row.of(name, "altered=" + named)))
                .toList();
        return List.of(
                new Alteration("with other header values", () -> stored.withHeaders(changed)),
                new Alteration("without the headers", () -> stored.withHeaders(List.of())),
                new Alteration("with more headers", () -> stored.withHeaders(more)));
    }

    private List<Alteration> measures() {
        return List.of(
                new Alteration("with a slow response", () -> stored.withTime(SLOW_MS)),
                new Alteration("with an instant response", () -> stored.withTime(0)),
                new Alteration("with a huge response", () -> stored.withSize(Integer.MAX_VALUE)),
                new Alteration("with a response of size 0", () -> stored.withSize(0)));
    }
}
