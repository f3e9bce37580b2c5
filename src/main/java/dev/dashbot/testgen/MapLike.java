package dev.dashbot.testgen;

import dev.dashbot.shape.Shape;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a map, whose keys are data and change with it, from a record. */
final class MapLike {
    /** No record has more. */
    private static final int MAX_FIELDS = 150;

    /** An id such as {@code user_42} or {@code -Nx8kQ2vLp0aZ}, a path, a URL or a host. Not {@code sha256} or {@code line1}. */
    private static final Pattern DATA_KEY = Pattern.compile(
            "(?s)[A-Za-z]{1,12}[_:#-]\\d{2,}|[A-Za-z]{1,8}_(?=[a-z]*[A-Z\\d])(?=\\w*\\d)[A-Za-z\\d]{8,}|(?=(?:\\D*\\d+\\D){3})[\\w-]{10,}"
                    + "|/.*|https?://.*|.*\\.(?:com|org|net|io)|.{81,}");

    private static final Pattern CODE = Pattern.compile("[A-Z]{2,4}|[a-z]{2}[_-][A-Z]{2}");
    private static final Pattern LANGUAGE = Pattern.compile("en|de|fr|es|it|pt|nl|ja|zh|ko|ru|pl|sv|tr|ar");
    private static final Pattern MAP_NAME = Pattern.compile(
            "(?:.*[a-z]By|by)[A-Z]\\w*|(?:.*_)?by_\\w+|.*(?:[a-z]Map|_map)|rates|translations|(?:\\w+D|d)ependencies");
    private static final Pattern FREE_FORM =
            Pattern.compile("labels|annotations|headers|errors|extensions|custom_?[fF]ields");

    private MapLike() {}

    /** {@code hasEntries} says that some keys were plainly data, and are not among the members. */
    static boolean is(String name, Map<String, List<Shape>> members, boolean hasEntries) {
        Set<String> keys = members.keySet();
        List<Shape> values = members.values().stream().flatMap(List::stream).toList();
        if (keys.isEmpty()) {
            return hasEntries;
        } else if (keys.size() > MAX_FIELDS || keys.stream().allMatch(MapLike::isDataKey)) {
            return true;
        } else if (Observed.typesOf(values) > 1) {
            return false;
        }
        return MAP_NAME.matcher(name).matches()
                || isFreeForm(name)
                || (keys.size() > 1 && (areAll(keys, CODE) || areAll(keys, LANGUAGE) || areNumbered(keys)))
                || areAlikeRecords(name, keys.size(), values)
                || members.entrySet().stream()
                        .allMatch(member ->
                                isOwnKey(member.getKey(), member.getValue().get(0)));
    }

    /** Whether APIs put anything under this name. */
    static boolean isFreeForm(String name) {
        return FREE_FORM.matcher(name).matches();
    }

    static boolean isDataKey(String key) {
        return DATA_KEY.matcher(key).matches();
    }

    private static boolean areAll(Set<String> keys, Pattern pattern) {
        return keys.stream().allMatch(pattern.asMatchPredicate());
    }

    /** Such as u1 and u7, but not line1 and line2, or p50 and p99. */
    private static boolean areNumbered(Set<String> keys) {
        return keys.stream()
                        .allMatch(key ->
                                key.matches("(?!p\\d\\d$|[xy]\\d$)(?:[A-Za-z]|(?!line|address)[A-Za-z]+[_-])\\d+"))
                && keys.stream()
                                .map(key -> key.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
    }

    /** Two alike objects under a plural, as in {@code users}, or three anywhere. Two elsewhere are as in billing and shipping. */
    private static boolean areAlikeRecords(String name, int count, List<Shape> values) {
        Set<String> first = values.get(0).fields().keySet();
        return count >= (name.matches(".*[^su]s") ? 2 : 3)
                && !first.isEmpty()
                && values.stream().allMatch(value -> value.fields().keySet().equals(first));
    }

    /** Whether the value repeats its key as its id or name. */
    private static boolean isOwnKey(String key, Shape value) {
        return Stream.of("id", "name", "key", "slug", "username", "login", "code")
                .flatMap(field -> Stream.ofNullable(value.fields().get(field)))
                .anyMatch(field -> field.examples().stream().anyMatch(key::equalsIgnoreCase));
    }
}
