package dev.dashbot.llm;

import dev.dashbot.base.Proxies;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.NoHttpResponseException;

/** Words the failures that come before any answer. */
final class NetworkFailures {
    private NetworkFailures() {}

    /** Whether a connection was made and then lost, as when a server restarts. */
    static boolean isDropped(IOException failure, Optional<Proxies.Server> proxy) {
        // The JDK reports every SOCKS failure as a plain SocketException.
        boolean isReset = failure instanceof SocketException
                && !(failure instanceof ConnectException || failure instanceof NoRouteToHostException)
                && proxy.filter(Proxies.Server::socks).isEmpty();
        return isReset || failure instanceof NoHttpResponseException || failure instanceof ConnectionClosedException;
    }

    static ModelException dropped(Endpoint endpoint) {
        String message = "The connection to %s was lost before any answer. Check the network, that the server is "
                + "running, and whether its URL starts with http or https.";
        return new ModelException("connection_lost", message.formatted(endpoint));
    }

    static ModelException proxyRefused() {
        return new ModelException(
                "proxy",
                "The proxy wants credentials. Put them in https_proxy or http_proxy, as http://user:password@host:port.");
    }

    static ModelException explain(IOException failure, Endpoint endpoint, Optional<Proxies.Server> proxy) {
        String reason = endpoint.quote(String.valueOf(failure.getMessage()));
        if (failure instanceof SSLException) {
            String message = "No secure connection to %s could be made (%s). Check whether the server speaks https, "
                    + "and add a private certificate authority to Java's trust store.";
            return new ModelException("tls", message.formatted(endpoint, reason));
        } else if (proxy.isPresent()) {
            String message = "The proxy %s gave no connection to %s (%s). Check https_proxy, http_proxy and all_proxy, "
                    + "or list the host in no_proxy.";
            return new ModelException("proxy", message.formatted(proxy.get(), endpoint, reason));
        } else if (failure instanceof UnknownHostException) {
            String message = "The host %s was not found. Check the network and DASHBOT_MODEL_URL.";
            return new ModelException("dns", message.formatted(endpoint.url().host()));
        } else if (failure instanceof ClientProtocolException || failure instanceof MessageConstraintException) {
            return new Failures(endpoint, "").wrongUrl("does not speak HTTP", "");
        } else if (failure instanceof ConnectException && endpoint.operator() == Endpoint.Operator.OTHER) {
            return notRunning(endpoint);
        }
        String message = "%s can't be reached (%s). Check the network, any proxy, and DASHBOT_MODEL_URL.";
        return new ModelException("unreachable", message.formatted(endpoint, reason));
    }

    static ModelException notRunning(Endpoint endpoint) {
        String start = endpoint.provider() == Provider.OLLAMA ? "Start it with `ollama serve`" : "Start it";
        String message = "%s is not running at %s. %s, or set DASHBOT_MODEL_URL to where it runs.";
        return new ModelException("not_running", message.formatted(endpoint.title(), endpoint, start));
    }
}
