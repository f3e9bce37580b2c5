package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Recovers the arguments that Java has garbled, as it does with all but ASCII under {@code LANG=C}. Linux alone can. */
final class ProcessArguments {
    private ProcessArguments() {}

    static String[] decode(String... given) {
        if (Arrays.stream(given).noneMatch(argument -> argument.contains("\uFFFD"))) {
            return given;
        }
        try {
            return recover(given, Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException notLinux) {
            return given;
        }
    }

    /** {@code commandLine} is the whole process's, with a zero byte after each word. */
    static String[] recover(String[] given, byte[] commandLine) {
        String[] words = new String(commandLine, UTF_8).split("\0", -1);
        int end = words.length - 1;
        if (end < given.length) {
            return given;
        }
        String[] last = Arrays.copyOfRange(words, end - given.length, end);
        boolean areSame =
                IntStream.range(0, given.length).allMatch(at -> ascii(given[at]).equals(ascii(last[at])));
        return areSame ? last : given;
    }

    private static String ascii(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
