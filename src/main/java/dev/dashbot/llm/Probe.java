package dev.dashbot.llm;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Proxies;
import java.time.Duration;
import java.util.List;

/** Questions to a provider that a person waits for while setting it up. Each has connections of its own. */
public record Probe(ModelSettings settings, Proxies proxies) {
    /** Time for a local model to load, and about as long as anyone watches a dialog. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final Prompt GREETING = new Prompt(
            "This is a connection test. Reply with JSON alone.",
            List.of(new Prompt.Turn(Prompt.Role.USER, "Reply with {\"ok\": true}.")),
            """
            {"type": "object", "properties": {"ok": {"type": "boolean"}}, "required": ["ok"], "additionalProperties": false}
            """);

    public List<OfferedModel> models() throws ModelException {
        Endpoint endpoint = settings.endpoint();
        if (endpoint.lacksKey()) {
            throw new Failures(endpoint, "").noKey();
        }
        try (Connections connections = new Connections(endpoint, proxies)) {
            return new Catalog(endpoint, connections).list();
        }
    }

    /** Has the model answer one short prompt, which holds nothing of the workspace, and gives the model's name. */
    public String greet() throws ModelException {
        Duration idle = settings.idle().compareTo(PATIENCE) < 0 ? settings.idle() : PATIENCE;
        try (Models models = new Models(settings, proxies, Timing.of(idle).withTotal(PATIENCE.multipliedBy(2)))) {
            Model model = models.current().orElseThrow(this::absent);
            model.complete(GREETING, text -> {}, new Cancellation());
            return model.name();
        }
    }

    private ModelException absent() {
        return settings.provider() == Provider.NONE
                ? new ModelException("no_model", "No provider is chosen, so there is nothing to test. Choose one.")
                : NetworkFailures.notRunning(settings.endpoint());
    }
}
