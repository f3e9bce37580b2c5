package dev.dashbot.codegen.wish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.codegen.Language;
import dev.dashbot.codegen.Languages;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WishTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        generate code                               |
        Can you give me a code snippet for this?    |
        generate code that sends this request       |
        generate code for the json body             |
        go ahead and generate code                  |
        generate code so I can go home              |
        generate code to fetch this                 |
        generate python code                        | python-requests
        python please                               | python-requests
        Python with requests                        | python-requests
        convert this curl to Python                 | python-requests
        python instead of ruby                      | python-requests
        in JS                                       | javascript-fetch
        java script code                            | javascript-fetch
        node with fetch                             | javascript-fetch
        give me a node snippet                      | node-axios
        javascript code using axios                 | node-axios
        how do I call this from Java?               | java-httpclient
        java with okhttp                            | java-okhttp
        golang                                      | go
        write this in Go                            | go
        convert it to go                            | go
        go code                                     | go
        C# with HttpClient                          | csharp
        code for .NET                               | csharp
        in C                                        | c
        c code with curl                            | c
        php code using curl                         | php
        as a shell script                           | curl
        copy as cURL                                | curl
        power shell                                 | powershell
        generate code in rust and go                | rust go
        python code with credentials from env vars  | python-requests
        """)
    void aLanguageIsNamedAsPeopleDo(String message, String languages) {
        assertThat(Wish.isIn(message)).isTrue();
        assertThat(Wish.of(message))
                .isEqualTo(new Wish(
                        languages == null ? List.of() : List.of(languages.split(" ")), Optional.empty(), false));
    }

    @Test
    void everyLanguageIsKnownByItsIdAndItsName() {
        for (Language language : Languages.all()) {
            for (String message : List.of(
                    language.id(),
                    language.name(),
                    "Generate " + language.name() + " code",
                    "Generate code in " + language.name(),
                    "generate " + language.id() + " code")) {
                assertThat(Wish.of(message))
                        .as(message)
                        .isEqualTo(new Wish(List.of(language.id()), Optional.empty(), false));
                assertThat(Wish.isIn(message)).as(message).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        generate Elixir code                         | elixir
        in C++                                       | c++
        objective-c code                             | objective-c
        generate smalltalk code                      | smalltalk
        generate code in Prolog                      | prolog
        python, async with httpx                     | httpx
        go code with retries                         | retries
        python code that saves the result to a file  | saves the result to a file
        """)
    void whatNoGeneratorWritesIsToldApart(String message, String beyond) {
        assertThat(Wish.isIn(message)).isTrue();
        assertThat(Wish.of(message).beyond()).contains(beyond);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"curl with my token", "python code with the secrets inline", "generate go code, hardcode the key"
            })
    void aWishForCredentialsIsNoticed(String message) {
        assertThat(Wish.of(message).wantsCredentials()).isTrue();
        assertThat(Wish.of(message).beyond()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "what does this status code mean?",
                "why do I get code 401",
                "it works in curl but not here",
                "write tests in javascript",
                "show me the json",
                "let's go",
                "go on",
                "where did it go?",
                "how do I get an authorization code",
                "explain this python error",
                "is the server written in php?",
                "change the url to /index.php",
                "generate documentation with a code sample",
                "write a pre-request script in js",
                "how do I get a discount code from this API?"
            })
    void otherMessagesAreNotClaimed(String message) {
        assertThat(Wish.isIn(message)).isFalse();
    }
}
