package dev.dashbot.codegen.writer;

import dev.dashbot.base.Texts;
import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Value;
import java.util.ArrayList;
import java.util.List;

/** Bash, around a command-line client. */
abstract class ShellWriter extends SourceWriter {
    /** Linux takes 128 KiB in one argument, and a character is up to three bytes for each UTF-16 unit. */
    private static final int MAX_ARGUMENT_LENGTH = 30_000;

    private static final String URL_ENCODE = """
        url_encode() {
          local LC_ALL=C index character
          for ((index = 0; index < ${#1}; index++)); do
            character=${1:index:1}
            case $character in
              [A-Za-z0-9._~-]) printf %s "$character" ;;
              *) printf %%%02X $(($(printf %d "'$character") & 255)) ;;
            esac
          done
        }""";

    private static final String JSON_ESCAPE = """
        json_escape() {
          local LC_ALL=C index character
          for ((index = 0; index < ${#1}; index++)); do
            character=${1:index:1}
            case $character in
              \\" | \\\\) printf '\\\\%s' "$character" ;;
              [[:cntrl:]]) printf '\\\\u%04x' "'$character" ;;
              *) printf %s "$character" ;;
            esac
          done
        }""";

    private boolean fetchesToken;

    ShellWriter() {
        super("#");
    }

    /** The command, whose output is the body alone unless it shows the status. */
    abstract String command(Call call, boolean showsStatus);

    @Override
    final boolean answersDigest(Call call) {
        return true;
    }

    @Override
    final boolean decompresses() {
        return true;
    }

    @Override
    final String main(Call call) {
        String command = command(call, true);
        Lines checks = new Lines("");
        for (String name : environment()) {
            checks.add(": \"${§:?Set this environment variable.}\"", name);
        }
        String token = fetchesToken ? """
            access_token=$(fetch_token)
            : "${access_token:?The token URL gave no access token.}"
            """ : "";
        return blocks(checks, helpers("\n\n"), token, command);
    }

    @Override
    final String tokenFunction(Call call) {
        fetchesToken = true;
        return Lines.fill("""
            fetch_token() {
              § |
                tr -d '\\n\\\\' | sed -n 's/.*"access_token" *: *"\\([^"]*\\)".*/\\1/p'
            }""", command(call, false));
    }

    @Override
    final String accessToken() {
        return "\"$access_token\"";
    }

    @Override
    final String literal(String text) {
        return Quoting.isVerbatim(text)
                ? Texts.shellQuoted(text)
                : "$'" + Quoting.escape(text, "'", Quoting::octal) + "'";
    }

    @Override
    final String input(String name) {
        return "\"$" + name + "\"";
    }

    @Override
    final String encode(Value.Encoding encoding, String expression) {
        return switch (encoding) {
            case PERCENT -> {
                define(URL_ENCODE);
                yield "\"$(url_encode " + expression + ")\"";
            }
            case JSON -> {
                define(JSON_ESCAPE);
                yield "\"$(json_escape " + expression + ")\"";
            }
            case BASE64 -> "\"$(printf %s " + expression + " | base64 | tr -d '\\n')\"";
        };
    }

    @Override
    final String concatenate(List<String> expressions) {
        return String.join("", expressions);
    }

    final String word(String text) {
        return text.matches("\\w[\\w-]*") ? text : literal(text);
    }

    static boolean fitsInArgument(Value value) {
        return value.knownText().length() <= MAX_ARGUMENT_LENGTH
                && value.knownText().indexOf(0) < 0;
    }

    /** What writes the body to the standard input of the command that follows. */
    final String pipe(Call call) {
        List<String> commands = call.body().stream()
                .map(chunk -> chunk(chunk, this::print, path -> "cat " + path))
                .toList();
        return commands.size() == 1 ? commands.get(0) + " |\n" : "{\n  " + String.join("\n  ", commands) + "\n} |\n";
    }

    static String continued(List<String> arguments, boolean isInFunction) {
        return String.join(isInFunction ? " \\\n    " : " \\\n  ", arguments);
    }

    /** No word of the shell can hold a NUL, so the format writes those. */
    private String print(Value value) {
        List<String> words = new ArrayList<>();
        Value word = Value.EMPTY;
        for (Value.Piece piece : value.pieces()) {
            if (piece instanceof Value.Literal literal) {
                String[] stretches = literal.text().split("\0", -1);
                word = word.plus(stretches[0]);
                for (int index = 1; index < stretches.length; index++) {
                    words.add(text(word));
                    word = Value.of(stretches[index]);
                }
            } else {
                word = word.plus(Value.of(piece));
            }
        }
        String format = "%s\\000".repeat(words.size()) + "%s";
        words.add(text(word));
        return "printf '" + format + "' " + String.join(" ", words);
    }
}
