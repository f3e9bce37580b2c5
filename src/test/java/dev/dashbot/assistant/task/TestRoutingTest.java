package dev.dashbot.assistant.task;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestRoutingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generate tests                                 | test
            Can you add a test that the list is not empty? | test
            write some assertions for the failing call     | test
            test this                                      | test
            contract tests please                          | test
            generate test cases                            | cases
            what edge cases should I try?                  | cases
            try it with invalid input                      | cases
            why is my test failing?                        | debug
            add a test header                              | general
            I want to test against staging                 | general
            list the use cases of this API                 | general
            """)
    void knowsHowPeopleAsk(String text, String task) {
        assertThat(new Tasks(null).choose("", text).name()).isEqualTo(task);
    }
}
