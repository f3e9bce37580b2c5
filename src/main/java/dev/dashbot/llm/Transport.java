package dev.dashbot.llm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Cancellation;
import dev.dashbot.base.Proxies;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.auth.CredentialsProviderBuilder;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultProxyRoutePlanner;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.io.HttpClientConnectionManager;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.Timeout;

/**
 * Blocking HTTP/1.1 to one endpoint. Each call has a connection of its own, so none waits for another and none meets a
 * stale one. Redirects are not followed, since they would carry the key elsewhere.
 */
final class Transport implements AutoCloseable {
    private static final Timeout CONNECT_TIMEOUT = Timeout.ofSeconds(15);
    private static final Http1Config HEADER_LIMITS = Http1Config.custom()
            .setMaxLineLength(64 * 1024)
            .setMaxHeaderCount(500)
            .build();

    /** A call to a route under the base URL: a POST of JSON, or a GET if the body is empty. */
    record Request(String route, Map<String, String> headers, String body) {}

    /** An answer whose body is still arriving. Header names are in lower case. */
    record Response(int status, Map<String, String> headers, InputStream body) {}

    private final Endpoint endpoint;
    private final Optional<Proxies.Server> proxy;
    private final CloseableHttpClient client;

    Transport(Endpoint endpoint, Optional<Proxies.Server> proxy) {
        this.endpoint = endpoint;
        this.proxy = proxy;
        this.client = client(proxy);
    }

    Optional<Proxies.Server> proxy() {
        return proxy;
    }

    /** Blocks until the headers are in. The connection stays open until {@code hangUp} is cancelled. */
    Response send(Request request, Cancellation hangUp) throws IOException {
        BaseUrl url = endpoint.url();
        HttpUriRequestBase message = new HttpUriRequestBase(request.body().isEmpty() ? "GET" : "POST", URI.create("/"));
        message.setPath(url.target(request.route()));
        request.headers().forEach(message::setHeader);
        endpoint.credentials().forEach(message::setHeader);
        if (!request.body().isEmpty()) {
            message.setEntity(new ByteArrayEntity(request.body().getBytes(UTF_8), ContentType.APPLICATION_JSON));
        }
        hangUp.onCancel(message::cancel);
        HttpClientContext context = HttpClientContext.create();
        ClassicHttpResponse response = client.executeOpen(host(url), message, context);
        if (proxy.isPresent() && url.scheme().equals("https") && context.getSSLSession() == null) {
            // HttpClient hands over a proxy's refusal of the tunnel as if the provider had sent it.
            throw new IOException("it answered HTTP " + response.getCode());
        }
        Map<String, String> headers = new HashMap<>();
        for (Header header : response.getHeaders()) {
            headers.put(header.getName().toLowerCase(Locale.ROOT), header.getValue());
        }
        HttpEntity entity = response.getEntity();
        return new Response(
                response.getCode(), headers, entity == null ? InputStream.nullInputStream() : entity.getContent());
    }

    @Override
    public void close() {
        client.close(CloseMode.IMMEDIATE);
    }

    /** A default port stays out of the Host header, where some gateways don't expect it. */
    private static HttpHost host(BaseUrl url) {
        String name = url.host().replace("[", "").replace("]", "");
        return new HttpHost(url.scheme(), name, url.hasDefaultPort() ? -1 : url.port());
    }

    private static CloseableHttpClient client(Optional<Proxies.Server> proxy) {
        Optional<Proxies.Server> httpProxy = proxy.filter(server -> !server.socks());
        Optional<Proxies.Server> guarded =
                httpProxy.filter(server -> !server.username().isEmpty());
        HttpClientBuilder builder = HttpClientBuilder.create()
                .setConnectionManager(connections(proxy.filter(Proxies.Server::socks)))
                .setRoutePlanner(httpProxy
                        .<DefaultRoutePlanner>map(
                                server -> new DefaultProxyRoutePlanner(new HttpHost(server.host(), server.port())))
                        .orElseGet(() -> new DefaultRoutePlanner(null)))
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setProtocolUpgradeEnabled(false)
                        .setAuthenticationEnabled(guarded.isPresent())
                        .build())
                .setConnectionReuseStrategy((request, response, context) -> false)
                .setUserAgent("Dashbot")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression();
        guarded.ifPresent(server -> builder.setDefaultCredentialsProvider(CredentialsProviderBuilder.create()
                .add(
                        new AuthScope(server.host(), server.port()),
                        server.username(),
                        server.password().toCharArray())
                .build()));
        return builder.build();
    }

    private static HttpClientConnectionManager connections(Optional<Proxies.Server> socks) {
        // Reads never time out here: Call owns the deadlines.
        SocketConfig.Builder sockets = SocketConfig.custom().setSoTimeout(Timeout.DISABLED);
        socks.ifPresent(server -> sockets.setSocksProxyAddress(new InetSocketAddress(server.host(), server.port())));
        return PoolingHttpClientConnectionManagerBuilder.create()
                .setMaxConnTotal(Integer.MAX_VALUE)
                .setMaxConnPerRoute(Integer.MAX_VALUE)
                .setDefaultSocketConfig(sockets.build())
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(CONNECT_TIMEOUT)
                        .setSocketTimeout(Timeout.DISABLED)
                        .build())
                .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                        .http1Config(HEADER_LIMITS)
                        .build())
                .setDnsResolver(socks.isPresent() ? new ResolvedByProxy() : SystemDefaultDnsResolver.INSTANCE)
                // Made on demand, so that a local model never waits for the trust store to load.
                .setTlsSocketStrategy((socket, host, port, attachment, context) ->
                        DefaultClientTlsStrategy.createSystemDefault().upgrade(socket, host, port, attachment, context))
                .build();
    }

    private static final class ResolvedByProxy extends SystemDefaultDnsResolver {
        @Override
        public List<InetSocketAddress> resolve(String host, int port) {
            return List.of(InetSocketAddress.createUnresolved(host, port));
        }
    }
}
