package dev.dashbot.shape;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedShapeTest {
    @Test
    void keepsTheOuterKeysWhereInnerOnesAreTooMany() {
        String body = "{\"all\":" + object(40, object(40, object(40, "[1]"))) + ",\"next\":1}";
        Shape shape = Shape.of(body).orElseThrow();

        assertThat(shape.fields()).containsOnlyKeys("all", "next");
        assertThat(ShapeField.below(shape, Integer.MAX_VALUE)).hasSizeBetween(1000, 50_010);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[1,", "{\"a\":", "{\"a\":1", "{} {}"})
    void refusesWhatIsNotOneValue(String text) {
        assertThat(Shape.of(text)).isEmpty();
    }

    private static String object(int size, String value) {
        return IntStream.range(0, size)
                .mapToObj(key -> "\"k" + key + "\":" + value)
                .collect(joining(",", "{", "}"));
    }
}
