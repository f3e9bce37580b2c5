package dev.dashbot.llm;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Proxies;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/** Opens calls to one endpoint. The HTTP client and the one thread that watches deadlines start with the first. */
final class Connections implements AutoCloseable {
    private final Endpoint endpoint;
    private final Proxies proxies;
    private final Set<Call> open = ConcurrentHashMap.newKeySet();
    private @Nullable Transport transport;
    private @Nullable ScheduledThreadPoolExecutor timer;
    private boolean isClosed;

    Connections(Endpoint endpoint, Proxies proxies) {
        this.endpoint = endpoint;
        this.proxies = proxies;
    }

    /** Starts a call's deadlines. The caller closes it. */
    synchronized Call open(Duration idle, Duration total, Cancellation cancellation) throws ModelException {
        if (isClosed) {
            throw new CancellationException();
        }
        if (transport == null || timer == null) {
            transport = new Transport(endpoint, proxy());
            timer = new ScheduledThreadPoolExecutor(1, new DaemonThreads("model-deadlines"));
            timer.setRemoveOnCancelPolicy(true);
        }
        Call call = new Call(transport, timer, idle, total, open::remove);
        open.add(call);
        call.watch();
        cancellation.onCancel(call::cancel);
        return call;
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        open.forEach(Call::cancel);
        if (transport != null && timer != null) {
            timer.shutdownNow();
            transport.close();
        }
    }

    private Optional<Proxies.Server> proxy() throws ModelException {
        BaseUrl url = endpoint.url();
        try {
            return url.isLoopback() ? Optional.empty() : proxies.forOrigin(url.scheme(), url.host(), url.port());
        } catch (Problem problem) {
            throw new ModelException("proxy", problem.detail());
        }
    }
}
