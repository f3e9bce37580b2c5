package dev.dashbot.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.auth.Signer;
import dev.dashbot.base.Proxies;
import dev.dashbot.http.Outgoing;
import dev.dashbot.http.Target;
import dev.dashbot.workspace.Row;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.util.List;
import org.apache.hc.core5.http.HttpException;

/** Asks a proxy to pass a connection through to the target, by HTTP's CONNECT or by SOCKS 5 (RFC 1928, RFC 1929). */
final class Tunnel {
    private static final int SOCKS_VERSION = 5;
    private static final int NO_AUTH = 0;
    private static final int PASSWORD_AUTH = 2;
    private static final int CONNECT = 1;
    private static final int IPV4 = 1;
    private static final int HOST_NAME = 3;

    private Tunnel() {}

    static void open(Socket socket, Proxies.Server proxy, Target target) throws IOException, HttpException {
        if (proxy.socks()) {
            socks(
                    new DataInputStream(socket.getInputStream()),
                    new DataOutputStream(socket.getOutputStream()),
                    proxy,
                    target);
            return;
        }
        String address = target.host() + ":" + target.port();
        Outgoing request =
                withCredentials(new Outgoing("CONNECT", target, List.of(Row.of("Host", address)), null), proxy);
        int status = new Wire(socket).exchangeHeads(request, address).getCode();
        if (status / 100 != 2) {
            throw new ConnectException(
                    "the proxy answered " + status + (status == 407 ? ", asking for credentials" : ""));
        }
    }

    static Outgoing withCredentials(Outgoing request, Proxies.Server proxy) {
        return proxy.username().isEmpty()
                ? request
                : request.withDefaultHeader(
                        "Proxy-Authorization", Signer.basicCredentials(proxy.username(), proxy.password()));
    }

    private static void socks(DataInputStream in, DataOutputStream out, Proxies.Server proxy, Target target)
            throws IOException {
        out.write(new byte[] {SOCKS_VERSION, 2, NO_AUTH, PASSWORD_AUTH});
        int method = in.readUnsignedShort() & 0xFF;
        if (method == PASSWORD_AUTH) {
            out.write(1);
            writeText(out, proxy.username());
            writeText(out, proxy.password());
        }
        if (method == PASSWORD_AUTH ? (in.readUnsignedShort() & 0xFF) != 0 : method != NO_AUTH) {
            throw new ConnectException("the proxy refused the credentials");
        }
        out.write(new byte[] {SOCKS_VERSION, CONNECT, 0, HOST_NAME});
        writeText(out, target.bareHost());
        out.writeShort(target.port());
        int reply = in.readUnsignedShort() & 0xFF;
        if (reply != 0) {
            throw new ConnectException("the proxy answered with SOCKS error " + reply);
        }
        int addressType = in.readUnsignedShort() & 0xFF;
        int addressLength = addressType == HOST_NAME ? in.readUnsignedByte() : addressType == IPV4 ? 4 : 16;
        in.skipNBytes(addressLength + 2L);
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes.length);
        out.write(bytes);
    }
}
