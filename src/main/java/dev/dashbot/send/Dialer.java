package dev.dashbot.send;

import dev.dashbot.base.AllowedHosts;
import dev.dashbot.base.DaemonThreads;
import dev.dashbot.base.Problem;
import dev.dashbot.base.Proxies;
import dev.dashbot.http.Target;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Opens TCP connections, each step of which the deadline can interrupt. */
final class Dialer {
    /** While another address is left to try, a silent one is given up after this long. */
    private static final int NEXT_ADDRESS_AFTER_MS = 3000;

    /** An address that needs no resolver. */
    private static final Pattern IPV4 = Pattern.compile("(?:(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(?:\\.(?!$)|$)){4}");

    /** More than the sends that run at once, so only a resolver that hangs uses them up. */
    private static final int MAX_LOOKUPS = 2500;

    private final Executor lookups = new ThreadPoolExecutor(
            0, MAX_LOOKUPS, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), new DaemonThreads("dns"), (lookup, pool) -> {
                throw Problem.busy("2,500 host names being looked up");
            });

    private final AllowedHosts allowedHosts;

    Dialer(AllowedHosts allowedHosts) {
        this.allowedHosts = allowedHosts;
    }

    /** Connects to the very addresses that were checked, so a name can't be re-pointed in between. */
    Socket dial(Target target, Deadline deadline, Trace trace) throws IOException {
        List<InetAddress> found = lookUp(target.host(), deadline, trace);
        return connect(allowedHosts.choose(target.host(), target.port(), found), target.port(), deadline, trace);
    }

    /** The proxy is the operator's choice, so only the target has to be allowed. */
    Socket dialProxy(Proxies.Server proxy, Target target, Deadline deadline, Trace trace) throws IOException {
        allowedHosts.checkIndirect(target.host(), target.port(), () -> {
            try {
                return lookUp(target.host(), deadline, trace);
            } catch (UnknownHostException e) {
                return List.of();
            }
        });
        return connect(lookUp(proxy.host(), deadline, trace), proxy.port(), deadline, trace);
    }

    /** Tries the addresses in turn. Nothing has been sent at that point, so this is no retry. */
    private static Socket connect(List<InetAddress> all, int port, Deadline deadline, Trace trace) throws IOException {
        Iterator<InetAddress> addresses = all.iterator();
        trace.enter(Trace.Phase.CONNECT);
        while (true) {
            InetSocketAddress address = new InetSocketAddress(addresses.next(), port);
            Socket socket = new Socket(Proxy.NO_PROXY);
            deadline.onEnd(() -> close(socket));
            try {
                socket.setTcpNoDelay(true);
                socket.connect(address, addresses.hasNext() ? NEXT_ADDRESS_AFTER_MS : 0);
                return socket;
            } catch (IOException e) {
                close(socket);
                if (!addresses.hasNext()) {
                    throw e;
                }
            }
        }
    }

    static void close(Socket socket) {
        try {
            socket.close();
        } catch (IOException ignored) {
            // The socket is unusable either way.
        }
    }

    /** The resolver can't be interrupted, so it runs on another thread, which is left behind if need be. */
    private List<InetAddress> lookUp(String host, Deadline deadline, Trace trace) throws UnknownHostException {
        trace.enter(Trace.Phase.DNS);
        if (IPV4.matcher(host).matches()) {
            return List.of(InetAddress.getAllByName(host));
        }
        CompletableFuture<List<InetAddress>> found = new CompletableFuture<>();
        deadline.onEnd(() -> found.cancel(false));
        lookups.execute(() -> {
            try {
                found.complete(List.of(InetAddress.getAllByName(host)));
            } catch (UnknownHostException | RuntimeException e) {
                found.completeExceptionally(e);
            }
        });
        try {
            return found.join();
        } catch (CompletionException | CancellationException e) {
            throw new UnknownHostException(host);
        }
    }
}
