package dev.dashbot.assistant.task;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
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
            fix it                                         | fix
            Can you fix this request?                      | fix
            make it work                                   | fix
            fix the failing test                           | fix
            how do I fix this 401?                         | debug
            don't fix it, just tell me why it fails        | debug
            what does this error code mean?                | explain
            explain the status code                        | explain
            explain this json                              | explain
            why does this fail in Python?                  | debug
            generate code                                  | code
            give me this in Go                             | code
            write a python script for this                 | code
            write tests in JavaScript                      | test
            document this                                  | doc
            write docs with a curl example                 | doc
            add a prefix header                            | general
            set the language header to Java                | general
            change the body to json                        | general
            """)
    void knowsHowPeopleAsk(String text, String task) {
        assertThat(new Tasks(null, null).choose("", text).name()).isEqualTo(task);
    }
}
