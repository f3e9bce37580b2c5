package dev.dashbot.codegen;

import dev.dashbot.codegen.call.Describer;
import dev.dashbot.codegen.call.Program;
import dev.dashbot.codegen.writer.SourceWriter;
import dev.dashbot.secret.Masker;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.Optional;
import java.util.function.Function;

/** Generates client code. Safe for many threads. */
public final class ClientCode {
    private final Function<String, Optional<String>> attachmentNames;

    /** {@code attachmentNames} gives the name of the attachment with an id. */
    public ClientCode(Function<String, Optional<String>> attachmentNames) {
        this.attachmentNames = attachmentNames;
    }

    /**
     * Code for a request that has its effective auth. An unknown language is a {@link Problem}, as is a request that
     * could not be sent.
     */
    public GeneratedCode generate(String languageId, Request request, Variables variables, SecretStyle style) {
        Secrets secrets = new Secrets(variables);
        secrets.learn(request);
        return generate(languageId, request, variables, style, secrets.masker());
    }

    /** The same, with a masker that knows the request's credentials and may know more. */
    public GeneratedCode generate(
            String languageId, Request request, Variables variables, SecretStyle style, Masker masker) {
        SourceWriter writer = Languages.newWriter(languageId);
        Program program =
                new Describer(variables, masker, style == SecretStyle.INLINE, attachmentNames).describe(request);
        String code = writer.source(program);
        return new GeneratedCode(Languages.get(languageId), code, writer.environment(), writer.notes());
    }
}
