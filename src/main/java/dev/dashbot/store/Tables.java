package dev.dashbot.store;

import static java.util.Objects.requireNonNull;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.secret.SealedJson;
import dev.dashbot.secret.Sealer;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Environment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Folder;
import dev.dashbot.workspace.Message;
import dev.dashbot.workspace.Outcome;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The workspace within one transaction. Writing through a read's tables is a programming error. */
public final class Tables {
    private final Handle handle;
    private final Sealer sealer;
    private @Nullable Secrets secretVariables;
    private final @Nullable Change change;

    Tables(Handle handle, Sealer sealer, @Nullable Change change) {
        this.sealer = sealer;
        this.handle = handle;
        this.change = change;
    }

    public DocumentTable<Request> requests() {
        return new DocumentTable<>(this, Kind.REQUEST, Request.class);
    }

    public DocumentTable<Environment> environments() {
        return new DocumentTable<>(this, Kind.ENVIRONMENT, Environment.class);
    }

    public DocumentTable<Folder> folders() {
        return new DocumentTable<>(this, Kind.FOLDER, Folder.class);
    }

    public DocumentTable<Spec> specs() {
        return new DocumentTable<>(this, Kind.SPEC, Spec.class);
    }

    public SettingsTable settings() {
        return new SettingsTable(this);
    }

    public AttachmentTable attachments() {
        return new AttachmentTable(handle, sealer);
    }

    public ExchangeTable exchanges() {
        return new ExchangeTable(this);
    }

    public MessageTable messages() {
        return new MessageTable(this);
    }

    public ActionTable actions() {
        return new ActionTable(this);
    }

    public OpenQuestionTable openQuestions() {
        return new OpenQuestionTable(handle);
    }

    public TokenTable tokens() {
        return new TokenTable(this);
    }

    public AccessTokenTable accessTokens() {
        return new AccessTokenTable(this);
    }

    /** For reading. {@link Store#writeLog} writes to it. */
    public LogTable log() {
        return new LogTable(handle);
    }

    public Variables variables() {
        return new Variables(
                environments().get(Environment.GLOBAL),
                settings().activeEnvironment().orElse(null));
    }

    /** The request that a thread is about; empty for the global thread. Any other id is a {@link dev.dashbot.base.Problem}. */
    public Optional<Request> requestOfThread(String threadId) {
        return threadId.equals(Message.GLOBAL_THREAD)
                ? Optional.empty()
                : Optional.of(requests().get(threadId));
    }

    /** The auth of the nearest folder, from this path upwards, that doesn't itself inherit. */
    public Auth inheritedAuth(String folderPath) {
        return Folder.lineage(folderPath).stream()
                .flatMap(path -> folders().find(Ids.of(path)).stream())
                .map(Folder::auth)
                .filter(auth -> !(auth instanceof Auth.Inherit))
                .findFirst()
                .orElse(Auth.none());
    }

    /** The request as it is sent: with its folders' auth, if it inherits. */
    public Request withEffectiveAuth(Request request) {
        return request.auth() instanceof Auth.Inherit
                ? request.withEffectiveAuth(inheritedAuth(request.folder()))
                : request;
    }

    /** The variables that a request or a folder names, and those that their {@code definitions} name in turn. */
    public Set<String> variablesInUse(List<Variable> definitions) {
        Set<String> names = new HashSet<>(
                Filler.namesIn(Json.write(List.of(requests().all(), folders().all()))));
        Map<String, Variable> variables = Variables.of(definitions).effective();
        for (Deque<String> open = new ArrayDeque<>(names); !open.isEmpty(); ) {
            Optional.ofNullable(variables.get(open.remove()))
                    .ifPresent(variable -> Filler.namesIn(variable.value()).stream()
                            .filter(names::add)
                            .forEach(open::add));
        }
        return names;
    }

    /** Whether a request is in the folder or below it. */
    public boolean isFolderInUse(String path) {
        String start = "\"folder\":\"" + Json.escape(path);
        return requests().anyHolding(start, request -> (request.folder() + "/").startsWith(path + "/"));
    }

    /** The requests that were made from a spec's operations. */
    public List<Request> requestsOfSpec(String specId) {
        return requests().holding("\"specId\":" + Json.write(specId), Integer.MAX_VALUE);
    }

    /** For a change that applied an action. It is known even once the change is pruned. */
    public boolean isUndone(String changeId) {
        return !actions().isAppliedBy(changeId);
    }

    /** A finished change, with the requests that it touched; with none once it is pruned. */
    public Outcome outcomeOf(String changeId) {
        return new Outcome(changeId, changeLog().requestIds(changeId));
    }

    /** The id of the change that this transaction makes. */
    public String changeId() {
        return change().id();
    }

    public long changesSincePruning() {
        return handle.createQuery("SELECT last_seq - last_pruning FROM change_counter")
                .mapTo(Long.class)
                .one();
    }

    ChangeLog changeLog() {
        return new ChangeLog(handle);
    }

    Sealer sealer() {
        return sealer;
    }

    SealedJson json() {
        return new SealedJson(sealer);
    }

    /** A document's JSON, with its credentials sealed. */
    String seal(Object document) {
        if (secretVariables == null) {
            secretVariables = new Secrets(variables());
        }
        return json().write(document, secretVariables);
    }

    Handle handle() {
        return handle;
    }

    Change change() {
        return requireNonNull(change, "This transaction only reads");
    }

    /** Safe without a sequence, since writers take turns. */
    long nextSeq(String table) {
        return handle.createQuery("SELECT COALESCE(MAX(seq), 0) + 1 FROM " + table)
                .mapTo(Long.class)
                .one();
    }
}
