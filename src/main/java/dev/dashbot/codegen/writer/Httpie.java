package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import dev.dashbot.codegen.call.Chunk;
import dev.dashbot.codegen.call.FormPart;
import dev.dashbot.codegen.call.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An HTTPie command. */
public final class Httpie extends ShellWriter {
    /** HTTPie takes the backslash away, and has no way to keep it. */
    private static final Pattern ESCAPED_SEPARATOR = Pattern.compile("\\\\[:;=@]");

    @Override
    String usage() {
        return "Needs bash and HTTPie 3: pip install httpie";
    }

    @Override
    String command(Call original, boolean showsStatus) {
        boolean isForm = original.isForm() && original.parts().stream().allMatch(Httpie::isItem);
        Call call = isForm ? original.leavingFormToLibrary() : original.asBytes();
        Optional<Value> raw = call.text().filter(text -> !isForm && !text.isEmpty() && fitsInArgument(text));
        boolean isPiped = call.hasBody() && !isForm && raw.isEmpty();
        List<String> arguments = new ArrayList<>();
        arguments.add("http " + options(call, isPiped, showsStatus));
        call.digest().ifPresent(login -> arguments.add("--auth-type=digest --auth=" + text(login.joined())));
        raw.ifPresent(text -> arguments.add("--raw=" + text(text)));
        if (!call.method().matches("[A-Z]+")) {
            note("HTTPie takes only capital letters as a method. The code for cURL sends this one as it is.");
        }
        arguments.add("-- " + word(call.method()) + " "
                + text(Urls.hasDotSegment(call.url()) ? call.url() : parsedUrl(call)));
        call.headers().forEach(header -> arguments.add(header(header)));
        if (call.isUntyped()) {
            arguments.add("'Content-Type:'");
        }
        if (call.hasBody() && !isForm && call.header("Accept").isEmpty()) {
            // With a body, HTTPie would ask for JSON.
            arguments.add("'Accept: */*'");
        }
        call.parts().forEach(part -> arguments.add(item(part)));
        return (isPiped ? pipe(call) : "") + continued(arguments, !showsStatus);
    }

    private static String options(Call call, boolean isPiped, boolean showsStatus) {
        Lines options = new Lines("");
        options.add(showsStatus ? "--print=hb" : "--body");
        options.addIf(!isPiped, "--ignore-stdin");
        options.addIf(call.isForm(), "--multipart");
        options.addIf(Urls.hasDotSegment(call.url()), "--path-as-is");
        options.addIf(call.settings().followRedirects(), "--follow");
        options.addIf(!call.settings().verifyTls(), "--verify=no");
        options.addIf(call.hasTimeout(), "--timeout=§", call.timeoutSeconds());
        return options.toString().replace('\n', ' ');
    }

    /** The space keeps a value that starts with @ from naming a file. */
    private String header(Call.Header header) {
        if (ESCAPED_SEPARATOR.matcher(header.value().knownText()).find()) {
            note("HTTPie drops a backslash before a colon, a semicolon, = or @ in the header " + header.name() + ".");
        }
        return text(Libcurl.headerLine(header));
    }

    /** Whether HTTPie's syntax for fields can say it, whatever the environment holds. */
    private static boolean isItem(FormPart part) {
        if (part.content() instanceof Chunk.Text text) {
            return text.value().isLiteral() && text.value().knownText().matches("(?![=@])[^\\\\]*");
        }
        return ((Chunk.File) part.content()).path().equals(part.fileName());
    }

    private String item(FormPart part) {
        return part.content() instanceof Chunk.Text text
                ? literal(part.name() + "=" + text.value().knownText())
                : literal(part.name() + "@" + part.fileName() + ";type=" + part.mediaType());
    }
}
