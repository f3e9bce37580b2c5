package dev.dashbot.send;

import dev.dashbot.base.Percent;
import dev.dashbot.http.CookieJar;
import dev.dashbot.script.Scopes;
import dev.dashbot.script.Script;
import dev.dashbot.secret.Secrets;
import dev.dashbot.workspace.Variable;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What passes from one send of a run to the next: variables, credentials to mask, and cookies. Not for several threads. */
public final class Session {
    private final VariableStore store;
    private final Scopes scopes;
    private Secrets secrets;
    private Script.@Nullable Run run;

    /** Until an iteration begins, it is that of a single send, which keeps no cookies. */
    public Session(VariableStore store, Scopes scopes) {
        this.store = store;
        this.scopes = scopes;
        secrets = new Secrets(scopes.inForce());
    }

    /** {@code iteration} counts from 0. Cookies and local variables outlast an iteration. */
    public void beginIteration(int iteration, int count, List<Variable> data) {
        CookieJar cookies = run == null ? new CookieJar(InstantSource.system(), this::learnCookie) : run.cookies();
        run = new Script.Run(iteration, count, cookies);
        scopes.useData(data);
    }

    /** All credentials so far, with those of the variables as they are now. */
    public Secrets secrets() {
        secrets = secrets.under(scopes.inForce());
        return secrets;
    }

    VariableStore store() {
        return store;
    }

    Scopes scopes() {
        return scopes;
    }

    Script.@Nullable Run run() {
        return run;
    }

    private void learnCookie(String value) {
        secrets.learnValue(value);
        secrets.learnValue(Percent.decode(value.replace("\"", "")));
    }
}
