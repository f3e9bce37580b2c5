package dev.dashbot.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns bytes into text, and text into something fit to show. */
public final class Texts {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final String LEFT_OUT = " characters left out …]";

    private Texts() {}

    /** Decodes a file as people save it: by its byte-order mark, else as UTF-16 or UTF-8 if it is that, else as Windows-1252. */
    public static String decodeFile(byte[] bytes) {
        return decodeFile(bytes, () -> {});
    }

    /** {@code onGuess} runs if it comes to Windows-1252. */
    public static String decodeFile(byte[] bytes, Runnable onGuess) {
        Charset marked = markedCharset(bytes).or(() -> unmarkedUtf16(bytes)).orElse(null);
        String text = marked == null ? utf8OrWindows(bytes, onGuess) : new String(bytes, marked);
        return withoutByteOrderMark(text);
    }

    public static String withoutByteOrderMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The charset that a leading byte-order mark announces. */
    public static Optional<Charset> markedCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.startsWith("efbbbf")) {
            return Optional.of(UTF_8);
        } else if (start.equals("fffe0000")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (start.startsWith("fffe")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.startsWith("feff") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** The text, if the bytes are valid UTF-8. */
    public static Optional<String> utf8(byte[] bytes) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    /** At most {@code limit} characters and an ellipsis, with no surrogate pair cut in two. */
    public static String shorten(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = limit > 0 && Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
        return text.substring(0, end) + "…";
    }

    /** The index, or the one before it where it would cut a surrogate pair in two. */
    public static int boundary(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    /** With one space for each run of white space, and none at the ends. */
    public static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** As one word of a POSIX shell, in which nothing is expanded. */
    public static String shellQuoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    /** The line that stands for a text's missing middle. */
    public static String leftOut(int characters) {
        return "\n[… " + characters + LEFT_OUT + "\n";
    }

    /** The note that stands for what is missing within a line. {@code what} is such as "3 items", or empty. */
    public static String leftOutWithin(String what, int characters) {
        return "[… " + (what.isEmpty() ? "" : what + ", ") + characters + LEFT_OUT;
    }

    public static boolean hasLeftOut(String text) {
        return text.contains(LEFT_OUT);
    }

    /** A size for people, such as "12 B" or "3.4 MiB". */
    public static String size(long bytes) {
        if (bytes < 1024) {
            return bytes + " B";
        }
        boolean isLarge = bytes >= 1024 * 1024;
        return String.format(Locale.ROOT, isLarge ? "%.1f MiB" : "%.1f KiB", bytes / (isLarge ? 1024.0 * 1024 : 1024));
    }

    /** A count with its noun, such as "1 item" or "3 items". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The first few items, and how many more there are. */
    public static String some(List<String> items) {
        return some(items, 5, UnaryOperator.identity());
    }

    /** The first {@code limit} items as {@code show} words them, and how many more there are. */
    public static <T> String some(Collection<T> items, int limit, Function<T, String> show) {
        String shown = items.stream().limit(limit).map(show).collect(joining(", "));
        return items.size() > limit ? shown + " and " + (items.size() - limit) + " more" : shown;
    }

    /** Byte by byte where UTF-8 fails, so that one stray byte doesn't garble a whole file. */
    private static String utf8OrWindows(byte[] bytes, Runnable onGuess) {
        String plain = new String(bytes, UTF_8);
        if (plain.indexOf('\uFFFD') < 0 || utf8(bytes).isPresent()) {
            return plain;
        }
        onGuess.run();
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(input, text, true).isError()) {
            text.put(new String(new byte[] {input.get()}, WINDOWS_1252));
        }
        return text.flip().toString();
    }

    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        boolean isBigEndian = bytes.length >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0;
        return isBigEndian ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }
}
