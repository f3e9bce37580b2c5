package dev.dashbot.send;

import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Proxies;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Exchange;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.MessageConstraintException;
import org.jspecify.annotations.Nullable;

/** Words a network failure by the phase that it happened in, with what to do about it. */
final class NetworkErrors {
    private static final String SWITCH_OFF =
            " If you trust this server, switch off TLS checks in the request's settings.";

    private NetworkErrors() {}

    static SendFailure explain(Exception cause, Trace.Phase phase, Target target, Proxies.@Nullable Server proxy) {
        String server = target.host() + ":" + target.port();
        if (proxy != null && (phase == Trace.Phase.DNS || phase == Trace.Phase.CONNECT)) {
            return connection(
                    "Could not reach %s through the proxy %s (%s). Check the proxy variables, or add the host to no_proxy."
                            .formatted(server, proxy, reason(cause)));
        }
        return switch (phase) {
            case DNS ->
                new SendFailure(
                        Exchange.Code.DNS,
                        "The host %s was not found. Check its spelling, and your network or VPN."
                                .formatted(target.host()));
            case CONNECT ->
                connection("Could not connect to %s (%s). Check the port, and that the server is running."
                        .formatted(server, reason(cause)));
            case TLS -> new SendFailure(Exchange.Code.TLS, tls(cause, server));
            case WAIT -> connection(noResponse(cause, server, target));
            case DOWNLOAD ->
                connection("The response from %s broke off before its end. What came is kept; check the server's log."
                        .formatted(server));
        };
    }

    private static String tls(Exception cause, String server) {
        if (isCausedBy(cause, CertificateExpiredException.class)
                || isCausedBy(cause, CertificateNotYetValidException.class)) {
            return "The certificate of " + server + " has expired or is not valid yet." + SWITCH_OFF;
        } else if (isCausedBy(cause, CertPathBuilderException.class)
                || isCausedBy(cause, CertPathValidatorException.class)) {
            return "The certificate of " + server + " is self-signed or from an unknown authority." + SWITCH_OFF;
        } else if (isCausedBy(cause, CertificateException.class)) {
            return "The certificate of %s is not valid for it (%s).".formatted(server, reason(cause)) + SWITCH_OFF;
        }
        return "The TLS handshake with %s failed (%s). If that port speaks plain HTTP, use http:// instead."
                .formatted(server, reason(cause));
    }

    private static String noResponse(Exception cause, String server, Target target) {
        String remedy = target.isSecure()
                ? "Check the port and the server's log."
                : "Check the server's log, and whether that port needs https://.";
        if (cause instanceof HttpException || cause instanceof MessageConstraintException) {
            return "The answer from %s is not valid HTTP/1.1. %s".formatted(server, remedy);
        }
        return "%s closed the connection without an answer. The request may have arrived, and was not sent again. %s"
                .formatted(server, remedy);
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> type) {
        return type.isInstance(failure) || (failure.getCause() != null && isCausedBy(failure.getCause(), type));
    }

    private static String reason(Exception cause) {
        return cause instanceof UnknownHostException
                ? "its host was not found"
                : requireNonNullElse(cause.getMessage(), "the connection closed");
    }

    private static SendFailure connection(String message) {
        return new SendFailure(Exchange.Code.CONNECTION, message);
    }
}
