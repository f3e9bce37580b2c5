package dev.dashbot.imports.curl.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One call of curl.
 *
 * @param arguments the words after the program's name
 * @param files the contents that the paste itself spells out, by file name; standard input is {@code -}
 * @param inputName the name of the file that standard input comes from, or empty
 */
public record Command(int offset, List<Word> arguments, Map<String, String> files, String inputName) {
    public static final String STANDARD_INPUT = "-";

    public Optional<String> content(String path) {
        return Optional.ofNullable(files.get(path));
    }

    /** The name to show for a path, without its folders. */
    public String fileName(String path) {
        String source = path.equals(STANDARD_INPUT) ? inputName : path;
        String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        return name.isEmpty() ? "stdin" : RawBytes.toText(name);
    }
}
