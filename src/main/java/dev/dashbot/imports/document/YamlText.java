package dev.dashbot.imports.document;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML from a text that is in memory already. Its own reader copies its window for every kilobyte of a
 * scalar, which takes seconds for an example of a few megabytes. Places count in UTF-16 units.
 */
final class YamlText extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final String text;
    private int index;
    private int documentStart;
    private int line;
    private int column;

    YamlText(String text) {
        super("");
        this.text = text;
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        return index + ahead < text.length() ? text.charAt(index + ahead) : '\0';
    }

    @Override
    public String prefix(int length) {
        return text.substring(index, Math.min(text.length(), index + length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        forward(length);
        return prefix;
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        int end = Math.min(text.length(), index + length);
        while (index < end) {
            char character = text.charAt(index++);
            boolean endsLine = "\n\u0085\u2028\u2029".indexOf(character) >= 0 || (character == '\r' && peek() != '\n');
            line += endsLine ? 1 : 0;
            column = endsLine ? 0 : column + 1;
        }
    }

    @Override
    public Mark getMark() {
        return new Mark("", index, line, column, NO_SNIPPET, 0);
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getColumn() {
        return column;
    }

    @Override
    public int getDocumentIndex() {
        return index - documentStart;
    }

    @Override
    public void resetDocumentIndex() {
        documentStart = index;
    }
}
