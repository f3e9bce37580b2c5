package dev.dashbot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dashbot.base.Problem;
import dev.dashbot.run.JUnitReport;
import dev.dashbot.run.RunReport;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The file for a run's JUnit report. It is emptied first, so that no earlier report can pass for this run's. */
record ReportFile(Path path) {
    private static final int PEEKED_BYTES = 100;

    /** Makes its folders. Throws a {@link Problem} if it can't be written, or if that would lose anything but a report. */
    static ReportFile create(Path path, List<Path> inputs) {
        ReportFile file = new ReportFile(path);
        try {
            for (Path input : inputs) {
                if (Files.exists(path) && Files.isSameFile(path, input)) {
                    throw file.unwritable("the run reads it");
                }
            }
            if (path.endsWith("-")) {
                throw file.unwritable("it can't go to standard output");
            } else if (holdsOtherThanXml(path)) {
                throw file.unwritable("that would replace a file that is no report");
            }
            Path folder = path.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(path, new byte[0]);
            return file;
        } catch (IOException e) {
            throw file.unwritable(reason(e));
        }
    }

    void write(RunReport report) {
        try (Writer writer = Files.newBufferedWriter(path, UTF_8)) {
            JUnitReport.write(report, writer);
        } catch (IOException e) {
            throw unwritable(reason(e));
        }
    }

    /** As with "run --junit shop.json", where the option was taken for a switch. */
    private static boolean holdsOtherThanXml(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream content = Files.newInputStream(path)) {
            String start = new String(content.readNBytes(PEEKED_BYTES), UTF_8).strip();
            return !start.isEmpty()
                    && !start.startsWith("<")
                    && !path.toString().endsWith(".xml");
        }
    }

    private Problem unwritable(String reason) {
        return Problem.invalid(
                "unwritable_file",
                "The report can't be written to %s: %s. Give --junit another path.".formatted(path, reason));
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way of its folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return requireNonNullElse(reason, "there is no such place").toLowerCase(Locale.ROOT);
    }
}
