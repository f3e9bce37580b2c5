package dev.dashbot.server;

import dev.dashbot.base.Ids;
import dev.dashbot.services.Services;
import dev.dashbot.workspace.Attachment;

/** The routes that take a file. */
record ImportRoutes(Services services) {
    record Uploaded(String id, String name, long size) {}

    void register(Api api) {
        api.post(
                "/imports",
                input -> input.choice("dryRun", "false", "true").equals("true")
                        ? services.imports().dryRun(input.bytes())
                        : services.imports().save(input.bytes()));
        api.create("/attachments", this::attach);
    }

    private Uploaded attach(Input input) {
        Attachment attachment = new Attachment(Ids.next(), input.query("name").orElse("file"), input.bytes());
        services.store().write(tables -> tables.attachments().add(attachment));
        return new Uploaded(attachment.id(), attachment.name(), attachment.bytes().length);
    }
}
