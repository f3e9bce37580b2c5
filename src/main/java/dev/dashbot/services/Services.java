package dev.dashbot.services;

import dev.dashbot.assistant.Assistant;
import dev.dashbot.assistant.ModelChoice;
import dev.dashbot.assistant.action.Applier;
import dev.dashbot.assistant.action.Handlers;
import dev.dashbot.assistant.context.Situations;
import dev.dashbot.assistant.task.Tasks;
import dev.dashbot.assistant.trial.CaseRunner;
import dev.dashbot.assistant.trial.Trials;
import dev.dashbot.assistant.trial.TryService;
import dev.dashbot.base.BodyMemory;
import dev.dashbot.base.Network;
import dev.dashbot.codegen.ClientCode;
import dev.dashbot.doc.Documenter;
import dev.dashbot.imports.Fetcher;
import dev.dashbot.imports.ImportService;
import dev.dashbot.imports.Importers;
import dev.dashbot.imports.curl.CurlImporter;
import dev.dashbot.llm.ModelSettings;
import dev.dashbot.log.Faults;
import dev.dashbot.log.StoredLog;
import dev.dashbot.oauth2.OAuth2Service;
import dev.dashbot.oauth2.Timekeeper;
import dev.dashbot.sample.Sample;
import dev.dashbot.script.Scripts;
import dev.dashbot.send.ScriptedSender;
import dev.dashbot.send.SendService;
import dev.dashbot.send.Sender;
import dev.dashbot.store.DataFolder;
import dev.dashbot.store.DatabaseUrl;
import dev.dashbot.store.SecretKey;
import dev.dashbot.store.Store;
import dev.dashbot.store.Undo;
import dev.dashbot.workspace.Attachment;
import java.util.Map;
import java.util.Optional;

/** One workspace's services. The server and the command line are thin doors to these. */
public record Services(
        Store store,
        StoredLog log,
        Faults faults,
        BodyMemory memory,
        Undo undo,
        Scripts scripts,
        SendService sends,
        OAuth2Service oauth2,
        ImportService imports,
        Sample sample,
        Fetcher fetcher,
        ClientCode clientCode,
        Documenter documenter,
        ModelChoice models,
        Assistant assistant,
        Applier applier,
        TryService tries,
        CaseRunner cases)
        implements AutoCloseable {

    /** Opens the workspace, with model and proxy settings from the given variables. A bad setting is a {@link dev.dashbot.base.Problem}. */
    public static Services open(DataFolder folder, SecretKey key, Map<String, String> environment) {
        return open(folder, key, environment, Timekeeper.SYSTEM);
    }

    public static Services open(DataFolder folder, SecretKey key, Map<String, String> environment, Timekeeper time) {
        return open(folder, Optional.empty(), key, environment, time);
    }

    /** The database is named apart from the variables, so that no scratch workspace ends up in a team's. */
    public static Services open(
            DataFolder folder,
            Optional<DatabaseUrl> database,
            SecretKey key,
            Map<String, String> environment,
            Timekeeper time) {
        // A bad variable is refused now, and not at the first chat.
        ModelSettings.resolve(environment);
        Network network = Network.of(environment);
        Store store = new Store(folder, database, key);
        StoredLog log = new StoredLog(store);
        ModelChoice models = new ModelChoice(store, environment, network);
        Faults faults = new Faults(log, new WorkspaceMaskers(store, models));
        Importers importers = Formats.all();
        Fetcher fetcher = new Fetcher(network);
        ClientCode clientCode =
                new ClientCode(id -> store.read(tables -> tables.attachments().name(id)));
        Scripts scripts = new Scripts();
        Handlers handlers = new Handlers(new CurlImporter(), scripts);
        OAuth2Service oauth2 = new OAuth2Service(store, network, time, log, faults);
        Sender sender = new Sender(network, id -> attachment(id, store, network.memory()), oauth2.source(), log);
        ScriptedSender scripted = new ScriptedSender(sender, scripts, log);
        Situations situations = new Situations(store);
        Trials trials = new Trials(scripted, network.memory());
        Documenter documenter = new Documenter(store, clientCode, models::keys);
        return new Services(
                store,
                log,
                faults,
                network.memory(),
                new Undo(store, log::add),
                scripts,
                new SendService(store, scripted),
                oauth2,
                new ImportService(store, importers, log),
                new Sample(store, folder.sampleLock(), log),
                fetcher,
                clientCode,
                documenter,
                models,
                new Assistant(
                        store,
                        importers,
                        fetcher,
                        handlers,
                        situations,
                        trials,
                        new Tasks(documenter, clientCode),
                        models,
                        log,
                        faults),
                new Applier(store, handlers, log),
                new TryService(store, situations, handlers, trials),
                new CaseRunner(store, situations, trials));
    }

    @Override
    public void close() {
        assistant.openQuestions().close();
        sample.close();
        scripts.close();
        oauth2.close();
        models.close();
        log.close();
        store.close();
    }

    private static Optional<Attachment> attachment(String id, Store store, BodyMemory memory) {
        memory.claim(store.read(tables -> tables.attachments().size(id)));
        return store.read(tables -> tables.attachments().find(id));
    }
}
