package dev.dashbot.imports.curl;

import dev.dashbot.imports.curl.shell.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Sorts a command's words into options, their values and URLs, as curl does. */
final class ArgumentParser {
    private static final Pattern DASH = Pattern.compile("[‐-―−]");
    private static final Pattern OPTION = Pattern.compile("[-‐-―−][^\\s]");
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9.-]{0,31}");
    private static final Set<String> POWERSHELL_PARAMETERS = Set.of("-uri", "-method", "-headers", "-usebasicparsing");

    /** Each unknown option is compared with every known one, and a command with this many is not a curl command. */
    private static final int MAX_UNKNOWN_OPTIONS = 10;

    private final OptionTable options;
    private final Context context;
    private final CurlVariables curlVariables;
    private final Deque<Word> words;
    private final List<Transfer> transfers = new ArrayList<>();
    private Transfer transfer = new Transfer();
    private int unknownOptions;
    private boolean hasReadConfig;

    ArgumentParser(OptionTable options, Context context) {
        this.options = options;
        this.context = context;
        this.curlVariables = new CurlVariables(context);
        this.words = new ArrayDeque<>(context.command().arguments());
    }

    List<Transfer> parse() {
        boolean optionsHaveEnded = false;
        while (!words.isEmpty()) {
            Word word = words.remove();
            String text = word.text().startsWith("{{") ? context.resolve(word) : word.text();
            if (text.equals("--")) {
                optionsHaveEnded = true;
            } else if (!optionsHaveEnded && OPTION.matcher(text).lookingAt()) {
                readOption(word.withText(text));
            } else if (text.equals("curl") && !words.isEmpty()) {
                // A stray continuation mark has joined two commands.
                endTransfer();
            } else if (!text.isBlank()) {
                transfer.add(Transfer.OPERAND, word);
            }
        }
        endTransfer();
        return transfers;
    }

    private void readOption(Word word) {
        String text = word.text();
        if (POWERSHELL_PARAMETERS.contains(text.toLowerCase(Locale.ROOT))) {
            throw context.error(
                    word,
                    text + " belongs to Invoke-WebRequest, which Windows PowerShell also calls curl",
                    "Copy the request as cURL instead");
        }
        String rest = text.substring(1);
        // Word processors turn two hyphens into one dash, and one hyphen into a dash as well.
        boolean isCurledLongOption =
                text.charAt(0) != '-' && options.byName(longName(rest)).isPresent();
        if (rest.startsWith("-") || DASH.matcher(rest).lookingAt()) {
            readLongOption(word, rest.substring(1));
        } else if (isCurledLongOption) {
            readLongOption(word, rest);
        } else {
            readShortOptions(word);
        }
    }

    private void readShortOptions(Word word) {
        String text = word.text();
        for (int index = 1; index < text.length(); index++) {
            Option option = options.byLetter(text.charAt(index))
                    .orElseThrow(() -> context.error(
                            word,
                            "curl has no such short option",
                            "Correct it, or quote the whole value if this is part of one"));
            if (option.takesValue()) {
                String joined = text.substring(index + 1);
                apply(option, joined.isEmpty() ? nextValue(word, option) : word.withText(joined));
                return;
            }
            setFlag(option, word, true);
        }
    }

    private void readLongOption(Word word, String text) {
        String name = longName(text);
        boolean expands = name.startsWith("expand-");
        boolean isNegated = name.startsWith("no-");
        String bareName = expands || isNegated ? name.substring(name.indexOf('-') + 1) : name;
        List<Option> matches = options.matching(bareName);
        if (matches.isEmpty()) {
            skipUnknown(word, name);
            return;
        } else if (matches.size() > 1) {
            throw context.error(
                    word,
                    "--%s could be --%s or --%s"
                            .formatted(
                                    name, matches.get(0).name(), matches.get(1).name()),
                    "Write the option in full");
        }
        Option option = matches.get(0);
        if (!option.takesValue()) {
            setFlag(option, word, !isNegated);
        } else if (isNegated) {
            skipUnknown(word, name);
        } else {
            int equals = text.indexOf('=');
            Word value = equals < 0 ? nextValue(word, option) : word.withText(text.substring(equals + 1));
            apply(option, expands ? curlVariables.expand(value) : value);
        }
    }

    private static String longName(String text) {
        int equals = text.indexOf('=');
        return DASH.matcher(equals < 0 ? text : text.substring(0, equals)).replaceAll("-");
    }

    /** A slip is an error, since guessing would change the request. Anything else may be newer than this table. */
    private void skipUnknown(Word word, String name) {
        unknownOptions++;
        if (!PLAIN_NAME.matcher(name).matches() || unknownOptions > MAX_UNKNOWN_OPTIONS) {
            throw context.error(word, "curl has no such option", "Correct it, or put a space before its value");
        }
        Optional<String> meant = options.nearestName(name);
        if (meant.isPresent()) {
            throw context.error(word, "curl has no option --" + name, "Write --" + meant.get() + " if you meant that");
        }
        context.warn(word, "Dashbot knows no curl option --%s, and left it out.".formatted(name));
    }

    private Word nextValue(Word word, Option option) {
        if (words.isEmpty()) {
            throw context.error(word, "--" + option.name() + " has no value", "Add the value after it, or remove it");
        }
        return words.remove();
    }

    private void setFlag(Option option, Word word, boolean isOn) {
        if (option.name().equals("next")) {
            endTransfer();
            return;
        }
        transfer.setFlag(option.name(), isOn);
        if (isOn) {
            warnOfLoss(option, word);
        }
    }

    private void apply(Option option, Word value) {
        switch (option.name()) {
            case "config" -> readConfig(value);
            case "variable" -> curlVariables.define(value);
            default -> transfer.add(option.name(), value);
        }
        warnOfLoss(option, value);
    }

    private void warnOfLoss(Option option, Word word) {
        if (!option.loss().isEmpty()) {
            context.warn(word, "--%s was left out: %s.".formatted(option.name(), option.loss()));
        }
    }

    /** Reads one at most, so that a file that names itself ends. */
    private void readConfig(Word path) {
        Optional<String> content = hasReadConfig ? Optional.empty() : context.content(path);
        if (content.isEmpty()) {
            String reason = context.refusal(path).orElse("Dashbot reads no file");
            context.warn(path, "--config was left out: " + reason + ", so paste its options into the command.");
            return;
        }
        hasReadConfig = true;
        List<Word> configured = ConfigFile.words(path.withText(content.get()));
        for (int index = configured.size() - 1; index >= 0; index--) {
            words.addFirst(configured.get(index));
        }
    }

    private void endTransfer() {
        if (!transfer.isEmpty()) {
            transfers.add(transfer);
        }
        transfer = new Transfer();
    }
}
