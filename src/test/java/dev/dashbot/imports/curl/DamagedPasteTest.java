package dev.dashbot.imports.curl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashbot.imports.Imported;
import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;
import dev.dashbot.workspace.Request;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedPasteTest {
    private static final String PLAIN =
            "curl -X PUT 'https://h.example/a?x=1&y=2' -H 'X-A: 1' --data '{\"k\":\"v w\"}'";

    /** URL and BODY stand for the two arguments in single quotes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "curl -X PUT \\  \n URL \\\t\n -H 'X-A: 1'\\ \n --data BODY \\",
                "curl -X PUT \\\r\n URL \\\r\n -H 'X-A: 1' \\\r\n --data BODY\r\n",
                "curl -X PUT \\\r\n URL \\\n -H 'X-A: 1'\\\r\n --data BODY",
                "curl -X PUT \\\n\n URL \\\n\n -H 'X-A: 1' \\\n\n --data BODY",
                "curl -X PUT \\ URL\\ -H 'X-A: 1' \\--data BODY",
                "curl -X PUT\n  URL\n  -H 'X-A: 1'\n  --data\n  BODY\n\nThat's it.",
                "curl -X PUT URL \\\n  # -H 'X-B: 2' \\\n  -H 'X-A: 1' \\ # it's needed\n  --data BODY",
                "\uFEFFcurl\u00A0-X\u00A0PUT\u200B \u200BURL\u2003-H 'X-A: 1'\u200E \\\u00A0\n--da\u00ADta BODY",
                "curl –X PUT “https://h.example/a?x=1&y=2” −H ‘X-A: 1’ —data ‘{“k”:”v w”}’",
                "curl -X PUT URL -H “X-A: 1\" –-data “{\\“k\\”:\\“v w\\”}”",
                "curl -X PUT https://h.example/a?x=1&y=2 -H 'X-A: 1' --data BODY &",
                "curl -X PUT <https://h.example/a?x=1&y=2> -H 'X-A: 1' --data BODY",
                "curl -X PUT '[https://h.example/a](https://h.example/a?x=1&y=2)' -H 'X-A: 1' --data BODY",
                "curl -X PUT 'https://h.example/a\n    ?x=1\n    &y=2' -H 'X-A: 1' --data BODY",
                "ann@box:~$ curl -X PUT \\\n> URL \\\n> -H 'X-A: 1' --data BODY > out.json 2> /dev/null",
                "```bash curl -X PUT URL -H 'X-A: 1' --data BODY```",
                "```\ncurl -X PUT URL -H 'X-A: 1' --data BODY \\\n```\nIt's \"done",
                "Here's mine: `$ curl -X PUT URL -H 'X-A: 1' --data BODY`, isn't it nice",
                "docker exec -it web curl -X PUT URL -H 'X-A: 1' --data BODY | jq '.items[] | .id'",
                "sudo -E LANG=C /usr/bin/curl -X PUT URL -H 'X-A: 1' --data BODY",
                "bash -c \"$(curl -X PUT URL -H 'X-A: 1' --data BODY)\"",
                "curl -X PUT \"https://h.example/a?x=1&y=2\" ^\r\n -H \"X-A: 1\" ^ \r\n --data \"{\\\"k\\\":\\\"v w\\\"}\"",
                "curl -X PUT \"https://h.example/a?x=1&y=2\" -H \"X-A: 1\" --data \"{\"\"k\"\":\"\"v w\"\"}\"",
                "curl -X PUT ^\"https://h.example/a?x=1^&y=2^\" ^ -H ^\"X-A: 1^\" ^ --data ^\"^{^\\^\"k^\\^\":^\\^\"v w^\\^\"^}^\"",
                "curl -X PUT \"https://h.example/a?x=1^&y=2\" -H \"X-A: 1\" --data \"^{^\\^\"k^\\^\":^\\^\"v w^\\^\"^}\"",
                "curl -X PUT URL ^\n-H 'X-A: 1' ^\n--data BODY",
                "C:\\> \"C:\\Program Files\\curl.exe\" -X PUT URL ^\nMore? -H \"X-A: 1\" --data BODY",
                "PS C:\\> curl.exe -X PUT URL `\n>> -H 'X-A: 1' ` \n>> --data '{\\\"k\\\":\\\"v w\\\"}'",
                "& curl.exe -X PUT URL -H \"X-A: 1\" --data \"{`\"k`\":`\"v w`\"}\"",
                "curl -X PUT URL `\n -H \"X-A: 1\" `\n --data \"{\\\"k\\\":\\\"v w\\\"}\"",
                "curl.exe -X PUT URL `\n -H \"X-A: 1\" --data \"{\\`\"k\\`\":\\`\"v w\\`\"}\"",
                "curl.exe -X PUT URL --% -H \"X-A: 1\" --data \"{\\\"k\\\":\\\"v w\\\"}\"",
                "```powershell\ncurl -X PUT URL -H 'X-A: 1' --data \"{\"\"k\"\":\"\"v w\"\"}\"\n```",
            })
    void readsAsThePlainCommand(String template) {
        String paste = template.replace("URL", "'https://h.example/a?x=1&y=2'").replace("BODY", "'{\"k\":\"v w\"}'");

        assertThat(new CurlImporter().recognises(paste)).isTrue();
        assertThat(Outline.of(paste)).startsWith("PUT ").isEqualTo(Outline.of(PLAIN));
    }

    @Test
    void leavesWhatIsInsideRealQuotesAlone() {
        String body = "–X\u00A0“a”\u200B‘b’ \\ ^\n--data `c` %HOME% $HOME";

        assertThat(only("curl h.example -d '" + body + "'").body()).isEqualTo(new Body.Text(body));
    }

    @Test
    void dropsTheCarriageReturnsOfAWindowsClipboard() {
        assertThat(only("curl h.example \\\r\n -d '{\r\n}'").body()).isEqualTo(new Body.Text("{\n}"));
    }

    @Test
    void joinsAnEscapedSurrogatePair() {
        assertThat(only("curl h.example -d $'\\ud83d\\udc80'").body()).isEqualTo(new Body.Text("💀"));
    }

    @Test
    void keepsAnUnquotedPartAttribute() {
        assertThat(only("curl h.example -F a=1;type=text/csv").body())
                .isEqualTo(new Body.Multipart(List.of(new Part("a", "1", true, "text/csv", "", null))));
    }

    @Test
    void warnsOfProseAfterTheCommandAndSendsNothingToIt() {
        Imported imported = new CurlImporter().read("curl https://h.example/a and that's all");

        assertThat(imported.requests()).extracting(Request::url).containsExactly("https://h.example/a");
        assertThat(imported.warnings()).singleElement().asString().contains("neither an option nor a URL");
    }

    @Test
    void makesNoRequestOfAValueThatLostItsQuotes() {
        Imported imported = new CurlImporter().read("curl -H Accept: text/csv https://h.example/a -d f= notes.txt");

        assertThat(imported.requests()).extracting(Request::url).containsExactly("https://h.example/a");
        assertThat(imported.warnings().toString()).contains("quote the whole value");
    }

    private static Request only(String paste) {
        List<Request> requests = new CurlImporter().read(paste).requests();
        assertThat(requests).hasSize(1);
        return requests.get(0);
    }
}
