package dev.dashbot.mcp;

import static java.util.stream.Collectors.joining;

import dev.dashbot.base.Problem;
import dev.dashbot.codegen.ClientCode;
import dev.dashbot.codegen.GeneratedCode;
import dev.dashbot.codegen.Language;
import dev.dashbot.codegen.Languages;
import dev.dashbot.codegen.SecretStyle;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

record GenerateCode(ClientCode clientCode, Desk desk) implements Tool {
    /** {@code environment} names the variables that the program reads. */
    record Program(
            String language,
            String fileName,
            List<String> environment,
            List<String> notes,
            @Nullable Integer nextOffset,
            String code) {}

    @Override
    public Definition definition() {
        String languages = Languages.all().stream().map(Language::id).collect(joining(", "));
        return new Definition(
                "generate_code",
                "Generate client code",
                "Writes a whole program that sends a request. It holds no credential, and reads those from the environment variables that the result names.",
                Definition.Effect.READS,
                List.of(
                        Parameter.request(),
                        Parameter.text("language", "One of: " + languages + ".").required(),
                        Parameter.offset("For a long program, the nextOffset of the page before.")));
    }

    @Override
    public Result call(Call call) {
        Subject subject = desk.find(call.text("request"));
        Masker masker = subject.masker();
        Request masked = subject.maskedRequest();
        Request request = subject.withEffectiveAuth().toBuilder()
                .name(masked.name())
                .description(masked.description())
                .build();
        GeneratedCode generated;
        try {
            generated = clientCode.generate(
                    call.text("language"), request, subject.situation().variables(), SecretStyle.ENVIRONMENT, masker);
        } catch (Problem problem) {
            throw new Problem(problem.kind(), problem.code(), masker.mask(problem.detail()));
        }
        // Only known values are looked for, since the program's own "token = …" looks like a credential.
        String code = masker.sparing(generated.code())
                .excerpt(generated.code(), 0, generated.code().length());
        int offset = call.number("offset", 0);
        int end = Result.pageEnd(code, offset);
        Language language = generated.language();
        return Result.of(
                new Program(
                        language.id(),
                        language.fileName(),
                        generated.environment(),
                        generated.notes(),
                        end < code.length() ? end : null,
                        code.substring(offset, end)),
                masker);
    }
}
