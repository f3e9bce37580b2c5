package dev.dashbot.secret;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class GuidedPatternTest {
    private static final String REGEX = "(?i)(?<!c)(?:ab|b-)[ac]*\\b";

    @Property(seed = "1")
    void findsWhatThePatternItselfFinds(
            @ForAll @Chars({'a', 'A', 'b', 'B', 'c', '-', '!', ' ', 'š'}) @StringLength(max = 60) String text) {
        assertThat(new GuidedPattern("ab b*", REGEX).results(text).stream().map(GuidedPatternTest::place))
                .containsExactlyElementsOf(Pattern.compile(REGEX)
                        .matcher(text)
                        .results()
                        .map(GuidedPatternTest::place)
                        .toList());
    }

    private static List<Integer> place(MatchResult found) {
        return List.of(found.start(), found.end());
    }
}
