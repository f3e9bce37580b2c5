package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text given to {@code --config}: one option a line, with or without dashes, then its value. */
final class ConfigFile {
    private static final Pattern LINE = Pattern.compile("(?s)([^\\s=:#][^\\s=:]*+)[\\s=:]*+(.*)");
    private static final Pattern BARE_VALUE = Pattern.compile("\\S++");

    private ConfigFile() {}

    static List<Word> words(Word content) {
        List<Word> words = new ArrayList<>();
        content.text()
                .lines()
                .map(line -> LINE.matcher(line.strip()))
                .filter(Matcher::matches)
                .forEach(line -> {
                    String option = line.group(1);
                    words.add(content.withText(option.startsWith("-") ? option : "--" + option));
                    Matcher bare = BARE_VALUE.matcher(line.group(2));
                    if (line.group(2).startsWith("\"")) {
                        words.add(content.withText(unquote(line.group(2))));
                    } else if (bare.lookingAt() && !bare.group().startsWith("#")) {
                        words.add(content.withText(bare.group()));
                    }
                });
        return words;
    }

    private static String unquote(String quoted) {
        StringBuilder value = new StringBuilder();
        int index = 1;
        while (index < quoted.length() && quoted.charAt(index) != '"') {
            char character = quoted.charAt(index++);
            if (character == '\\' && index < quoted.length()) {
                char escaped = quoted.charAt(index++);
                int letter = "tnrv".indexOf(escaped);
                character = letter < 0 ? escaped : "\t\n\r\013".charAt(letter);
            }
            value.append(character);
        }
        return value.toString();
    }
}
