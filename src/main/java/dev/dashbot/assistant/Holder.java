package dev.dashbot.assistant;

import dev.dashbot.base.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Names this process to the others that share its workspace.
 *
 * @param scope the same for processes that can see each other's ids
 */
record Holder(String scope, String name) {
    static Holder ofThisProcess() {
        String scope = scopeOfThisProcess();
        return new Holder(scope, scope + " " + ProcessHandle.current().pid() + " " + Ids.next());
    }

    /** False also where there is no telling. */
    boolean seesEnded(String otherName) {
        String[] parts = otherName.split(" ", -1);
        return parts[0].equals(scope)
                && ProcessHandle.of(Long.parseLong(parts[1])).isEmpty();
    }

    /** Only Linux tells. A host's name would not do, since containers may share one. */
    private static String scopeOfThisProcess() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip()
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException | UnsupportedOperationException e) {
            return Ids.next();
        }
    }
}
