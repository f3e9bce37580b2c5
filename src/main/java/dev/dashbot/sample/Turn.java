package dev.dashbot.sample;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Lets one of a data folder's processes serve the sample. The system frees the lock however a process ends. */
final class Turn {
    private final Path lockFile;
    private @Nullable FileChannel channel;

    Turn(Path lockFile) {
        this.lockFile = lockFile;
    }

    /** False while another has it. */
    boolean take() throws IOException {
        if (channel == null) {
            channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        }
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    void release() throws IOException {
        if (channel != null) {
            channel.close();
            channel = null;
        }
    }
}
