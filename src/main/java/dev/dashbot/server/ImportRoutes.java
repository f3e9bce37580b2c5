package dev.dashbot.server;

import dev.dashbot.base.Ids;
import dev.dashbot.imports.ImportResult;
import dev.dashbot.imports.Neighbours;
import dev.dashbot.imports.Source;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Attachment;

/** The routes that take a file. */
record ImportRoutes(Services services) {
    record Uploaded(String id, String name, long size) {}

    void register(Api api) {
        api.post("/imports", this::importFile);
        api.create("/attachments", this::attach);
    }

    private ImportResult importFile(Input input) {
        boolean isDryRun = input.choice("dryRun", "false", "true").equals("true");
        Source source = Source.of(input.bytes(), "", Neighbours.NONE);
        return isDryRun ? services.imports().dryRun(source) : services.imports().save(source);
    }

    private Uploaded attach(Input input) {
        Attachment attachment = new Attachment(Ids.next(), input.query("name").orElse("file"), input.bytes());
        services.store().write(tables -> tables.attachments().add(attachment));
        return new Uploaded(attachment.id(), attachment.name(), attachment.bytes().length);
    }
}
