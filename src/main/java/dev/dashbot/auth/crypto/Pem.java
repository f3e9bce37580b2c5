package dev.dashbot.auth.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The blocks of a pasted key (RFC 7468). Line ends, indentation, JSON escapes and text around a block don't matter. */
public final class Pem {
    private static final String BEGIN = "-----BEGIN ";
    private static final Pattern BLOCK = Pattern.compile("(?s)" + BEGIN + "([A-Z0-9 ]++)-----(.*?)(?=-----|\\z)");

    /** Every key's DER encoding starts as a sequence. */
    private static final byte SEQUENCE = 0x30;

    private record Block(String label, String body) {
        byte[] bytes() {
            String unescaped = body.replaceAll("\\\\++[nrt]", "")
                    .replaceAll("(?i)\\\\u003d", "=")
                    .replaceAll("(?i)\\\\u002b", "+")
                    .replace("\\/", "/");
            return Base64Text.decode(unescaped).orElseThrow(KeyFault.DAMAGED::problem);
        }
    }

    private final List<Block> blocks;

    private Pem(List<Block> blocks) {
        this.blocks = blocks;
    }

    public static boolean isIn(String text) {
        return text.contains(BEGIN);
    }

    /** Also reads a block's body alone, and a whole PEM file in Base64, as environment variables often hold one. */
    static Pem read(String text) {
        if (text.isBlank()) {
            throw KeyFault.EMPTY.problem();
        } else if (isIn(text)) {
            return new Pem(BLOCK.matcher(text)
                    .results()
                    .map(block -> new Block(block.group(1), block.group(2)))
                    .toList());
        }
        byte[] decoded = Base64Text.decode(text).orElseThrow(KeyFault.NOT_PEM::problem);
        String inner = new String(decoded, UTF_8);
        if (isIn(inner)) {
            return read(inner);
        } else if (decoded[0] != SEQUENCE) {
            throw KeyFault.NOT_PEM.problem();
        }
        return new Pem(List.of(new Block("PRIVATE KEY", text)));
    }

    /** The DER encoding of the first private key. */
    byte[] privateKey() {
        Block key = find("PRIVATE KEY").orElseThrow(() -> whyNoPrivateKey().problem());
        if (key.label().startsWith("ENCRYPTED") || key.body().contains("Proc-Type:")) {
            throw KeyFault.ENCRYPTED.problem();
        } else if (key.label().startsWith("OPENSSH")) {
            throw KeyFault.OPENSSH.problem();
        }
        return key.bytes();
    }

    /** The DER encoding of the curve that OpenSSL writes before an EC key. */
    Optional<byte[]> curve() {
        return find("EC PARAMETERS").map(Block::bytes);
    }

    private KeyFault whyNoPrivateKey() {
        if (find("PUBLIC KEY").isPresent()) {
            return KeyFault.PUBLIC;
        }
        return find("CERTIFICATE").isPresent() ? KeyFault.CERTIFICATE : KeyFault.NOT_PEM;
    }

    private Optional<Block> find(String labelEnd) {
        return blocks.stream().filter(block -> block.label().endsWith(labelEnd)).findFirst();
    }
}
