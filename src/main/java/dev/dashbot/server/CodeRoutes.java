package dev.dashbot.server;

import dev.dashbot.codegen.ClientCode;
import dev.dashbot.codegen.GeneratedCode;
import dev.dashbot.codegen.Language;
import dev.dashbot.codegen.Languages;
import dev.dashbot.codegen.SecretStyle;
import dev.dashbot.store.Page;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Request;
import java.util.List;

/** Client code for a request, and the languages that it comes in. */
record CodeRoutes(Store store, ClientCode clientCode) {
    /** {@code language} is the language's id. */
    record Code(
            String language,
            String name,
            String fileName,
            String highlight,
            String code,
            List<String> environment,
            List<String> notes) {}

    void register(Api api) {
        api.get("/languages", input -> new Page<>(Languages.all(), null));
        api.get("/requests/{id}/code", this::code);
    }

    private Code code(Input input) {
        boolean isInline = input.choice("secrets", "environment", "inline").equals("inline");
        Request request =
                store.read(tables -> tables.withEffectiveAuth(tables.requests().get(input.id())));
        GeneratedCode generated = clientCode.generate(
                input.query("language").orElse("curl"),
                request,
                store.read(Tables::variables),
                isInline ? SecretStyle.INLINE : SecretStyle.ENVIRONMENT);
        Language language = generated.language();
        return new Code(
                language.id(),
                language.name(),
                language.fileName(),
                language.highlight(),
                generated.code(),
                generated.environment(),
                generated.notes());
    }
}
