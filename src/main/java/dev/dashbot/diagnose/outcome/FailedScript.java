package dev.dashbot.diagnose.outcome;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.NearMiss;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.ScriptRun;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A script ended with an error. */
final class FailedScript implements Rule {
    static final String CODE = "script";

    private static final Pattern UNDEFINED = Pattern.compile("(\\w+) is not defined");
    private static final Pattern DECLARED = Pattern.compile("\\b(?:const|let|var|function)\\s+(\\w+)");

    @Override
    public void examine(Inquiry inquiry) {
        for (ScriptRun run : inquiry.reaction().exchange().scripts()) {
            ScriptRun.Fault fault = run.error();
            if (fault == null) {
                continue;
            }
            String line = run.source()
                    .lines()
                    .skip(Math.max(0, fault.line() - 1))
                    .findFirst()
                    .filter(text -> fault.line() > 0)
                    .map(text -> " at line " + fault.line() + ", " + inquiry.quote(text))
                    .orElse("");
            String message =
                    "The %s script failed%s: %s.".formatted(run.field().label(), line, inquiry.quote(fault.message()));
            if (run.field() == ScriptRun.Field.POST_RESPONSE
                    && !inquiry.reaction().isAccepted()) {
                inquiry.remark(CODE, message + " That may only follow from the failed response.");
            } else {
                report(
                        inquiry,
                        run.field(),
                        fault,
                        message + (run.field() == ScriptRun.Field.PRE_REQUEST ? " So nothing was sent." : ""));
            }
        }
    }

    private static void report(Inquiry inquiry, ScriptRun.Field field, ScriptRun.Fault fault, String message) {
        Request request = inquiry.request();
        String script = field.of(request);
        String typed = UNDEFINED
                .matcher(fault.message())
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
        Pattern use = Pattern.compile("(?<![\\w.\"'])" + typed + "\\b");
        List<String> known = Stream.concat(
                        DECLARED.matcher(script).results().map(found -> found.group(1)),
                        Stream.of("console", "JSON", "Math", "Date", "ad", "pm"))
                .toList();
        Optional<String> meant =
                NearMiss.of(typed, known).filter(name -> use.matcher(script).find());
        if (meant.isPresent()) {
            String mended = use.matcher(script).replaceAll(meant.get());
            boolean isFirst = field == ScriptRun.Field.PRE_REQUEST;
            inquiry.fix(
                    CODE,
                    message + " It looks like a slip for " + inquiry.quote(meant.get()) + ".",
                    inquiry.setup()
                            .with(builder -> builder.scripts(
                                    isFirst ? mended : request.preRequestScript(),
                                    isFirst ? request.postResponseScript() : mended)));
        } else {
            boolean readsNoJson = fault.message().contains("JSON")
                    && inquiry.reaction().status() > 0
                    && inquiry.reaction().json().isMissingNode();
            inquiry.explain(CODE, message + (readsNoJson ? " The response's body is not JSON." : ""));
        }
    }
}
