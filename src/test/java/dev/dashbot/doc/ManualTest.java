package dev.dashbot.doc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualTest {
    @Test
    void splitsBetweenChaptersAndNumbersThemThroughout() {
        Chapter chapter = new Chapter("List", "Shop", "GET /a", Chapter.Basis.SPEC, "x".repeat(4000));
        List<Document> parts = new Manual("Shop", Collections.nCopies(3, chapter)).inParts(10_000);

        assertThat(parts).extracting(Document::fileName).containsExactly("shop-part-1-of-2.md", "shop-part-2-of-2.md");
        assertThat(parts.get(1).markdown())
                .contains("[List](#3-list)", "## 3. List")
                .doesNotContain("## 2.");
    }

    @ParameterizedTest
    @CsvSource({"../../etc/passwd, etc-passwd.md", "CON, api.md", "'...', api.md", "Größe ändern.md, größe-ändern.md"})
    void namesFilesSafely(String title, String name) {
        assertThat(Document.fileNameFor(title)).isEqualTo(name);
    }
}
