package dev.dashbot.diagnose.field;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Understands the ways in which validators word what they want. */
final class Demands {
    private static final Pattern PRESENT = Pattern.compile(
            "(?i)required|missing|blank|not be (?:null|empty)|not (?:present|provided)|received undefined");
    private static final Pattern ABSENT = Pattern.compile(
            "(?i)unknown|unrecogni[sz]ed|unexpected (?:field|prop|key|param)|unpermitted|(?<!value )is not allowed(?! to)|extra (?:inputs|fields)|should not exist|additional propert|not defined by type");
    private static final Pattern TYPE = Pattern.compile(
            "(?i)(?:must be|should be|expected|not an?|valid|of type|converted to|cannot represent non-)[\\s:`'\"]*+(?:an? |valid |of |type |System\\.|java\\.\\w+\\.|Nullable`1\\[|[`'\"])*+"
                    + "(int(?:eger|\\d\\d)?|long|number|numeric|float|double|decimal|bool(?:ean)?|true or false|str(?:ing)?|array|list|object|dict(?:ionary)?)\\b");
    private static final Pattern CHOICES = Pattern.compile(
            "(?is)(?:one of|allowed|permitted|accepted|\\bvalid (?:values|options|choices)|supported|expected|should be|must be|did you mean|known properties)(.{1,1000}?)(?:received|but got|, got|$)");
    private static final Pattern QUOTED = Pattern.compile("[\"'`]([^\"'`]{1,80})[\"'`]");
    private static final Pattern AT_MOST = Pattern.compile(
            "(?i)(?:less than or equal to|at most|<=|not (?:be )?(?:greater than|exceed)|maximum(?: is| of)?:?|between -?\\d+ and) (-?\\d{1,15})\\b(?! char)");
    private static final Pattern AT_LEAST = Pattern.compile(
            "(?i)(?:greater than or equal to|at least|>=|not be less than|minimum(?: is| of)?:?|between) (-?\\d{1,15})\\b(?! char)");
    private static final Pattern DATE = Pattern.compile(
            "(?i)valid date(.?time)?|(?:YYYY-MM-DD|Y-m-d(?! H))(\\\\?T)?|ISO.?8601|System\\.Date(Time)?|java\\.time\\.(?:LocalDate\\b|(Instant|OffsetDateTime|ZonedDateTime))|(RFC.?3339)");
    private static final Pattern CONFIRMED = Pattern.compile("confirmation does not match");

    private Demands() {}

    static List<Demand> in(String text) {
        List<Demand> demands = new ArrayList<>();
        List<String> choices =
                first(CHOICES, text).map(found -> choices(found.group(1))).orElse(List.of());
        first(TYPE, text)
                .ifPresent(
                        found -> demands.add(new Demand.Type(type(found.group(1).toLowerCase(Locale.ROOT)))));
        first(AT_MOST, text).ifPresent(found -> demands.add(new Demand.AtMost(Long.parseLong(found.group(1)))));
        first(AT_LEAST, text).ifPresent(found -> demands.add(new Demand.AtLeast(Long.parseLong(found.group(1)))));
        first(DATE, text)
                .ifPresent(found -> demands.add(new Demand.Date(
                        IntStream.rangeClosed(1, found.groupCount()).anyMatch(group -> found.group(group) != null))));
        first(CONFIRMED, text).ifPresent(found -> demands.add(new Demand.Confirmed()));
        demands.add(new Demand.OneOf(choices));
        first(PRESENT, text).ifPresent(found -> demands.add(new Demand.Present(MissingNode.getInstance())));
        first(ABSENT, text)
                .filter(found -> !text.matches("(?is).*(?:unknown|unrecogni[sz]ed) (?:value|variant|enum).*"))
                .ifPresent(found -> demands.add(new Demand.Absent(choices)));
        return demands;
    }

    private static Optional<MatchResult> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst();
    }

    private static List<String> choices(String text) {
        List<String> quoted =
                QUOTED.matcher(text).results().map(found -> found.group(1)).toList();
        return quoted.isEmpty()
                ? Stream.of(text.split("[\\s,|:\\[\\]()?]+|\\.(?:\\s|$)", -1))
                        .filter(word -> !word.isEmpty())
                        .toList()
                : quoted;
    }

    private static String type(String word) {
        return switch (word.substring(0, 3)) {
            case "int", "lon" -> "integer";
            case "boo", "tru" -> "boolean";
            case "str" -> "string";
            case "arr", "lis" -> "array";
            case "obj", "dic" -> "object";
            default -> "number";
        };
    }
}
