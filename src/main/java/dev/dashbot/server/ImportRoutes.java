package dev.dashbot.server;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Problem;
import dev.dashbot.imports.Fetcher;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Attachment;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** The routes that take a file. */
record ImportRoutes(Services services) {
    /** A parsed document and its requests are several times the size of its text. */
    private static final long PARSED_SIZES = 3;

    record Uploaded(String id, String name, long size) {}

    record Location(String url) {}

    void register(Api api) {
        api.post("/imports", input -> importFile(input, api.slowWork()));
        api.slowPost("/imports/url", this::importUrl);
        api.create("/attachments", this::attach);
    }

    /** Slow work is given time to end when the server stops. This thread waits for it, since it holds the file's room. */
    private ImportResult importFile(Input input, Executor slowWork) {
        boolean isDryRun = input.choice("dryRun", "false", "true").equals("true");
        byte[] bytes = input.bytes();
        input.memory().claim(PARSED_SIZES * bytes.length);
        Source source = Source.of(bytes, "", Neighbours.NONE);
        return CompletableFuture.supplyAsync(() -> run(source, isDryRun), slowWork)
                .join();
    }

    private Supplier<Object> importUrl(Input input) {
        boolean isDryRun = input.choice("dryRun", "false", "true").equals("true");
        String url = Fetcher.loneUrl(input.body(Location.class).url())
                .orElseThrow(() -> Problem.invalid(
                        "invalid_field", "\"url\" is not one URL. Give one that starts with http:// or https://."));
        return () -> run(services.fetcher().fetch(url, new Cancellation()), isDryRun);
    }

    private ImportResult run(Source source, boolean isDryRun) {
        return isDryRun ? services.imports().dryRun(source) : services.imports().save(source);
    }

    private Uploaded attach(Input input) {
        Attachment attachment = new Attachment(Ids.next(), input.query("name").orElse("file"), input.bytes());
        services.store().write(tables -> tables.attachments().add(attachment));
        return new Uploaded(attachment.id(), attachment.name(), attachment.bytes().length);
    }
}
