package dev.dashbot.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick and repeatable share of what scripts/fuzz does. */
class ParsersTest {
    private static final int TRIES = 400;

    @ParameterizedTest
    @EnumSource(Parser.class)
    void aDamagedInputIsReadOrRefused(Parser parser) {
        Random random = new Random(1);
        List<byte[]> seeds = parser.seeds();
        for (int attempt = 0; attempt < TRIES; attempt++) {
            byte[] input = damaged(seeds.get(attempt % seeds.size()), random);

            assertThatCode(() -> parser.check(input)).as("attempt %d", attempt).doesNotThrowAnyException();
        }
    }

    /** With a stretch cut out or repeated, and a few bytes changed. */
    private static byte[] damaged(byte[] seed, Random random) {
        int end = random.nextInt(seed.length + 1);
        int resume = Math.max(0, Math.min(seed.length, end + random.nextInt(41) - 20));
        byte[] input = Arrays.copyOf(seed, end + seed.length - resume);
        System.arraycopy(seed, resume, input, end, seed.length - resume);
        for (int left = random.nextInt(4); left > 0 && input.length > 0; left--) {
            input[random.nextInt(input.length)] =
                    random.nextBoolean() ? seed[random.nextInt(seed.length)] : (byte) random.nextInt();
        }
        return input;
    }
}
