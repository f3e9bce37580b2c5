package dev.dashbot.assistant;

import dev.dashbot.base.Network;
import dev.dashbot.base.Problem;
import dev.dashbot.http.Target;
import dev.dashbot.llm.ModelException;
import dev.dashbot.workspace.SavedModel;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;

/** Holds a model's URL that was typed into the app to the allowed hosts. One from flags or variables is the operator's own. */
record ModelUrlGuard(ModelSources sources, Network network) {
    void check(SavedModel choice) throws ModelException {
        if (choice.url().isBlank() || sources.overrides(choice) || sources.isSet(ModelSources.URL)) {
            return;
        }
        try {
            Target.tryParse(sources.settings(choice).url()).ifPresent(this::check);
        } catch (Problem refusal) {
            throw new ModelException(refusal.code(), refusal.detail());
        }
    }

    private void check(Target url) {
        if (network.proxies().forOrigin(url.scheme(), url.host(), url.port()).isPresent()) {
            network.allowedHosts().checkIndirect(url.host(), url.port(), () -> resolve(url));
            return;
        }
        List<InetAddress> addresses = resolve(url);
        // Without any, the call itself says that the host was not found.
        if (!addresses.isEmpty()) {
            network.allowedHosts().checkAll(url.host(), url.port(), addresses);
        }
    }

    private static List<InetAddress> resolve(Target url) {
        try {
            return List.of(InetAddress.getAllByName(url.host()));
        } catch (UnknownHostException e) {
            return List.of();
        }
    }
}
