package dev.dashbot.imports.curl;

import dev.dashbot.base.EditDistance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every option of curl 7 and 8. An entry is {@code name}, or {@code name=} if it takes a value, then {@code /letter}. */
final class OptionTable {
    private static final String CARRIED = """
            anyauth basic config=/K continue-at=/C cookie=/b data=/d data-ascii= data-binary= data-raw= data-urlencode=
            digest follow form=/F form-string= get/G globoff/g head/I header=/H insecure/k json= location/L
            location-trusted max-time=/m next/: oauth2-bearer= path-as-is proto-default= range=/r referer=/e request=/X
            request-target= time-cond=/z upload-file=/T url= url-query= user=/u user-agent=/A variable=
            """;

    private static final String TERMINAL = """
            buffer clobber cookie-jar=/c create-dirs create-file-mode= disable/q dump-ca-embed dump-header=/D etag-save=
            fail/f fail-early fail-with-body help/h include/i libcurl= manual/M metalink no-buffer/N out-null output=/o
            output-dir= parallel/Z parallel-immediate parallel-max= parallel-max-host= progress-bar/# progress-meter raw
            remote-header-name/J remote-name/O remote-name-all remote-time/R remove-on-error show-error/S show-headers
            silent/s skip-existing stderr= styled-output suppress-connect-headers trace= trace-ascii= trace-config=
            trace-ids trace-time verbose/v version/V write-out=/w xattr
            """;

    private static final String TRANSPORT = """
            alpn alt-svc= ca-native cert-status cert-type= ciphers= compressed connect-timeout= crlfile= curves=
            delegation= disallow-username-in-url dns-interface= dns-ipv4-addr= dns-ipv6-addr= dns-servers=
            doh-cert-status doh-insecure doh-url= ech= egd-file= engine= expect100-timeout= false-start
            happy-eyeballs-timeout-ms= hsts= http0.9 http1.0/0 http1.1 http2 http2-prior-knowledge http3 http3-only
            ignore-content-length interface= ip-tos= ipv4/4 ipv6/6 junk-session-cookies/j keepalive keepalive-cnt=
            keepalive-time= key= key-type= limit-rate= local-port= max-filesize= max-redirs= mptcp noproxy= npn pass=
            proto= proto-redir= random-file= rate= retry= retry-all-errors retry-connrefused retry-delay=
            retry-max-time= service-name= sessionid sigalgs= speed-limit=/Y speed-time=/y ssl-allow-beast
            ssl-auto-client-cert ssl-no-revoke ssl-revoke-best-effort ssl-sessions= sslv2/2 sslv3/3 tcp-fastopen
            tcp-nodelay tls-earlydata tls-max= tls13-ciphers= tlsauthtype= tlspassword= tlsv1/1 tlsv1.0 tlsv1.1 tlsv1.2
            tlsv1.3 tr-encoding vlan-priority=
            """;

    /** The option that names the proxy gets the warning. */
    private static final String PROXY_DETAILS = """
            proxy-anyauth proxy-basic proxy-ca-native proxy-cacert= proxy-capath= proxy-cert= proxy-cert-type=
            proxy-ciphers= proxy-crlfile= proxy-digest proxy-header= proxy-http2 proxy-insecure proxy-key=
            proxy-key-type= proxy-negotiate proxy-ntlm proxy-pass= proxy-pinnedpubkey= proxy-service-name=
            proxy-ssl-allow-beast proxy-ssl-auto-client-cert proxy-tls13-ciphers= proxy-tlsauthtype= proxy-tlspassword=
            proxy-tlsuser= proxy-tlsv1 proxy-user=/U proxytunnel/p socks5-basic socks5-gssapi socks5-gssapi-nec
            socks5-gssapi-service=
            """;

    private static final String OTHER_PROTOCOLS = """
            append/a compressed-ssh disable-eprt disable-epsv eprt epsv ftp-account= ftp-alternative-to-user=
            ftp-create-dirs ftp-method= ftp-pasv ftp-port=/P ftp-pret ftp-skip-pasv-ip ftp-ssl ftp-ssl-ccc
            ftp-ssl-ccc-mode= ftp-ssl-control ftp-ssl-reqd hostpubmd5= hostpubsha256= ipfs-gateway= knownhosts= krb=
            krb4= list-only/l login-options= mail-auth= mail-from= mail-rcpt= mail-rcpt-allowfails pubkey= quote=/Q
            sasl-authzid= sasl-ir ssl ssl-reqd telnet-option=/t tftp-blksize= tftp-no-options upload-flags= use-ascii/B
            """;

    private final NavigableMap<String, Option> byName = new TreeMap<>();
    private final Map<Character, Option> byLetter = new HashMap<>();

    OptionTable() {
        Stream.of(CARRIED, TERMINAL, TRANSPORT, PROXY_DETAILS, OTHER_PROTOCOLS).forEach(entries -> add(entries, ""));
        add(
                "preproxy= proxy=/x proxy1.0= socks4= socks4a= socks5= socks5-hostname=",
                "Dashbot takes its proxy from the http_proxy and https_proxy variables");
        add(
                "abstract-unix-socket= connect-to= resolve= unix-socket=",
                "the request goes to the address that the URL's host name resolves to");
        add("cert=/E tlsuser=", "the request is sent without TLS client credentials");
        add("cacert= capath= pinnedpubkey=", "the server's certificate is checked against the usual authorities");
        add(
                "aws-sigv4= negotiate ntlm ntlm-wb",
                "Dashbot lacks that kind of authentication, and the request is sent without the credentials");
        add("netrc/n netrc-file= netrc-optional", "Dashbot reads no .netrc file, so set the request's auth yourself");
        add("etag-compare=", "Dashbot reads no file, so add an If-None-Match header yourself");
        add("post301 post302 post303", "such a redirect turns a POST into a GET");
        add("crlf", "the body's line ends are sent as they are");
        add("form-escape", "quotes in the names of parts are percent-encoded");
        add("haproxy-clientip= haproxy-protocol", "no PROXY protocol line is sent");
    }

    Optional<Option> byLetter(char letter) {
        return Optional.ofNullable(byLetter.get(letter));
    }

    Optional<Option> byName(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The option of that name, or else all that it abbreviates. */
    List<Option> matching(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return byName(lowerCase)
                .map(List::of)
                .orElseGet(() -> List.copyOf(byName.subMap(lowerCase, lowerCase + Character.MAX_VALUE)
                        .values()));
    }

    /** The name that a misspelt one was meant to be: one slip away, or two for a longer name. */
    Optional<String> nearestName(String typed) {
        int allowed = typed.length() < 6 ? 1 : 2;
        return byName.keySet().stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= allowed
                        && EditDistance.between(typed, name) <= allowed)
                .min(Comparator.comparingInt(name -> EditDistance.between(typed, name)));
    }

    private void add(String entries, String loss) {
        entries.lines().flatMap(line -> Arrays.stream(line.split(" "))).forEach(entry -> {
            String[] spellings = entry.split("/", 2);
            Option option = new Option(spellings[0].replace("=", ""), spellings[0].endsWith("="), loss);
            byName.put(option.name(), option);
            if (spellings.length == 2) {
                byLetter.put(spellings[1].charAt(0), option);
            }
        });
    }
}
