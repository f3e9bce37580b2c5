package dev.dashbot.send;

import dev.dashbot.base.DaemonThreads;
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
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Opens TCP connections, each step of which the deadline can interrupt. */
final class Dialer {
    /** While another address is left to try, a silent one is given up after this long. */
    private static final int NEXT_ADDRESS_AFTER_MS = 3000;

    /** An address that needs no resolver. */
    private static final Pattern IPV4 = Pattern.compile("(?:(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(?:\\.(?!$)|$)){4}");

    private final Executor lookups = Executors.newCachedThreadPool(new DaemonThreads("dns"));

    /** Tries the host's addresses in turn. Nothing has been sent at that point, so this is no retry. */
    Socket dial(String host, int port, Deadline deadline, Trace trace) throws IOException {
        trace.enter(Trace.Phase.DNS);
        Iterator<InetAddress> addresses = lookUp(host, deadline).iterator();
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
    private List<InetAddress> lookUp(String host, Deadline deadline) throws IOException {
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
