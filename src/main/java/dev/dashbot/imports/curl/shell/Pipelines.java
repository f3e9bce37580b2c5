package dev.dashbot.imports.curl.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the calls of curl, each with the input that the paste spells out for it through a pipe or a file. */
final class Pipelines {
    /** A paste that writes more files than this is no example of a request. */
    private static final int MAX_FILES = 32;

    private final Paste paste;
    private final Map<String, String> files = new HashMap<>();
    private final List<Command> commands = new ArrayList<>();

    Pipelines(Paste paste) {
        this.paste = paste;
    }

    List<Command> commands() {
        return List.copyOf(commands);
    }

    void add(List<Stage> stages) {
        String piped = null;
        String pipedName = "";
        for (Stage stage : stages) {
            String inputName = stage.isPiped && stage.inputFile.isEmpty() ? pipedName : stage.inputFile;
            String input = stage.input != null ? stage.input : files.get(inputName);
            if (input == null && stage.isPiped) {
                input = piped;
            }
            if (stage.callsCurl()) {
                addCommand(stage.curlWords(), input, inputName);
            } else {
                // As deep as the lexer lets substitutions nest.
                add(stage.substitutions);
            }
            piped = Printers.output(stage, input, paste).orElse(null);
            pipedName = stage.program().equals("cat") && stage.words.size() == 2 ? stage.lastWord() : "";
            write(stage, piped);
        }
    }

    private void addCommand(List<Word> words, @Nullable String input, String inputName) {
        Map<String, String> known = new HashMap<>(files);
        if (input != null) {
            known.put(Command.STANDARD_INPUT, input);
            known.put("/dev/stdin", input);
        }
        List<Word> arguments = List.copyOf(words.subList(1, words.size()));
        commands.add(new Command(words.get(0).offset(), arguments, Map.copyOf(known), inputName));
    }

    private void write(Stage stage, @Nullable String output) {
        if (output != null && !stage.appendsOutput && !stage.outputFile.isEmpty() && files.size() < MAX_FILES) {
            files.put(stage.outputFile, output);
        } else {
            files.remove(stage.outputFile);
        }
    }
}
