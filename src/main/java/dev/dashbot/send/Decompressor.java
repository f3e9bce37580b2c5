package dev.dashbot.send;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.dashbot.workspace.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/** Undoes a response's Content-Encoding. A body that can't be unpacked is kept as it came, with a warning. */
final class Decompressor {
    private Decompressor() {}

    static byte[] decompress(Incoming response, Trace trace, LongConsumer room) {
        List<String> encodings = encodings(response.headers());
        byte[] body = response.body();
        boolean isCut = response.isCut();
        for (String encoding : body.length == 0 ? List.<String>of() : encodings) {
            BoundedRead unpacked = unpack(encoding, body, room);
            boolean isWhole = !isCut && response.failure() == null;
            if (unpacked.failure() != null && unpacked.bytes().length == 0) {
                trace.warn("The body could not be unpacked as \"%s\", and is kept as it came.".formatted(encoding));
                break;
            } else if (unpacked.failure() != null && isWhole) {
                trace.warn("The body's %s data is damaged. What could be unpacked is kept.".formatted(encoding));
            }
            body = unpacked.bytes();
            isCut |= unpacked.isCut();
        }
        if (isCut) {
            trace.warn("The body is over the limit of 64 MiB, and was cut there.");
        }
        return body;
    }

    /** Unpacks a body while it comes. Blocks until the first bytes of a packed one are there. */
    static InputStream unpacking(InputStream body, List<Row> headers) throws IOException {
        InputStream unpacked = body;
        for (String encoding : encodings(headers)) {
            unpacked = unpacking(encoding, unpacked);
        }
        return unpacked;
    }

    /** In the order in which they are undone. */
    private static List<String> encodings(List<Row> headers) {
        List<String> encodings = new ArrayList<>(headers.stream()
                .filter(header -> header.isHeader("Content-Encoding"))
                .flatMap(header ->
                        Arrays.stream(header.value().toLowerCase(Locale.ROOT).split(",")))
                .map(String::strip)
                .filter(encoding -> !encoding.isEmpty() && !encoding.equals("identity"))
                .toList());
        Collections.reverse(encodings);
        return encodings;
    }

    private static BoundedRead unpack(String encoding, byte[] packed, LongConsumer room) {
        try (InputStream unpacking = unpacking(encoding, new ByteArrayInputStream(packed))) {
            return BoundedRead.of(unpacking, room);
        } catch (IOException e) {
            return new BoundedRead(new byte[0], false, e);
        }
    }

    private static InputStream unpacking(String encoding, InputStream packed) throws IOException {
        return switch (encoding) {
            case "gzip", "x-gzip" -> new GZIPInputStream(packed);
            case "deflate" -> inflating(packed);
            case "br" -> new BrotliInputStream(packed);
            // Not asked for by default, but commands copied from Firefox do ask.
            case "zstd" -> new ZstdInputStreamNoFinalizer(packed);
            default -> throw new IOException("unknown encoding");
        };
    }

    private static InputStream inflating(InputStream packed) throws IOException {
        byte[] start = packed.readNBytes(2);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), packed);
        return new InflaterInputStream(whole, new Inflater(!hasZlibHeader(start))) {
            @Override
            public void close() throws IOException {
                inf.end();
                super.close();
            }
        };
    }

    /** "deflate" means zlib's format, but some servers send the bare stream. */
    private static boolean hasZlibHeader(byte[] packed) {
        return packed.length >= 2
                && (packed[0] & 0x0F) == 8
                && (((packed[0] & 0xFF) << 8) | (packed[1] & 0xFF)) % 31 == 0;
    }
}
