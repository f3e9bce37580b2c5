package dev.dashbot.imports.curl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest {
    private final CurlImporter importer = new CurlImporter();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "curl example.com",
                "curl localhost:3000",
                "curl myhost -v",
                "curl example.com;",
                "curl GET https://example.com",
                "  \uFEFFCURL.EXE\u00A0https://example.com",
                "curl \\\n  https://example.com",
                "curl -X POST",
                "curl -H 'X-Note: some open words",
                "curl $URL",
                "curl https://example.com/a?",
                "curl https://example.com -d 'how are you?'",
                "curl https://example.com # is it up?",
                "# curl https://example.com",
                "import this: curl https://example.com",
                "can you import `curl -I https://example.com`?",
                "please add curl https://example.com/a",
                "Why does this fail?\n```\ncurl https://example.com\n```",
                "echo '{}' | curl -d @- https://example.com",
                "PS C:\\Users\\ann> curl.exe https://example.com",
                "[ann@box ~]$ curl https://example.com",
            })
    void takesAPaste(String text) {
        assertThat(importer.recognises(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "curl",
                "how do I do this with curl?",
                "curl gives me a 403, why?",
                "convert this to curl",
                "curl is slower than wget",
                "curl works - but the app doesn't",
                "curl -L doesn't follow the redirect",
                "curl --compressed?",
                "curl 7.88 rejects this",
                "what does curl -k do",
                "give me the curl -v output",
                "why does curl https://example.com hang",
                "curl 'https://example.com' gives me a 403, why?",
                "see https://curl.se/docs and libcurl -lcurl",
                "{\"info\": {\"description\": \"Try: curl https://example.com\"}}",
                "info:\n  description: |\n    curl https://example.com\nopenapi: 3.1.0",
            })
    void leavesTalkAndOtherFormats(String text) {
        assertThat(importer.recognises(text)).isFalse();
    }
}
