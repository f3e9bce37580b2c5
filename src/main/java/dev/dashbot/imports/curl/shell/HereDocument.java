package dev.dashbot.imports.curl.shell;

import java.util.regex.Pattern;

/** A {@code <<WORD} whose text begins on the next line. */
record HereDocument(Stage stage, Word delimiter, boolean isQuoted, boolean stripsTabs) {
    private static final Pattern LEADING_TABS = Pattern.compile("(?md)^\t++");

    /** Reads through the closing line, and makes the text the stage's input. */
    void readBody(Lexer lexer, int depth) {
        Cursor cursor = lexer.cursor;
        int start = cursor.position();
        int end = -1;
        while (end < 0 && !cursor.atEnd()) {
            int lineStart = cursor.position();
            String written = cursor.takeLine();
            String line = written.strip();
            cursor.skip(1);
            if (line.equals(delimiter.text())) {
                end = lineStart;
            } else if (depth > 0 && line.startsWith(delimiter.text() + ")")) {
                end = lineStart;
                cursor.moveTo(lineStart + written.indexOf(')'));
            }
        }
        if (end < 0) {
            end = cursor.position();
            lexer.paste.warn(
                    delimiter.offset(), "the here-document has no closing line, so it runs to the end of the paste.");
        }
        String body = isQuoted ? lexer.paste.text().substring(start, end) : expand(lexer, start, end, depth);
        stage.input = stripsTabs ? LEADING_TABS.matcher(body).replaceAll("") : body;
    }

    private static String expand(Lexer lexer, int start, int end, int depth) {
        Cursor cursor = new Cursor(lexer.paste.text(), start, end);
        BashLexer body = new BashLexer(cursor, lexer.paste, lexer.variables, depth);
        StringBuilder text = new StringBuilder();
        while (!cursor.atEnd()) {
            body.readExpanding(text, "$`\\");
        }
        return text.toString();
    }
}
