package dev.dashbot.services;

import dev.dashbot.base.Ids;
import dev.dashbot.base.TempFolder;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import dev.dashbot.store.Tables;
import dev.dashbot.workspace.Environment;
import java.io.IOException;
import java.util.Map;

/** A workspace for a request that is not to be saved. It has another's variables and settings, and is deleted on closing. */
public final class Scratch implements AutoCloseable {
    private final TempFolder folder;
    private final Services services;

    public Scratch(Store original, Map<String, String> environment) throws IOException {
        folder = TempFolder.create("dashbot-scratch");
        // A key that is never written down, so that what a kill leaves behind holds no readable credential.
        services = Services.open(DataFolder.open(folder.path()), new SecretKey(Ids.next(), false), environment);
        original.read(from -> services.store().write(to -> copy(from, to)));
    }

    public Services services() {
        return services;
    }

    @Override
    public void close() throws IOException {
        services.close();
        folder.close();
    }

    private static Environment copy(Tables from, Tables to) {
        to.settings().setModel(from.settings().model());
        to.settings().setResponseBodyInPrompts(from.settings().responseBodyInPrompts());
        Environment global = to.environments().get(Environment.GLOBAL);
        return to.environments().update(global.withVariables(from.variables().all()));
    }
}
