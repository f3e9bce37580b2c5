package dev.dashbot.cli;

import java.io.IOException;
import java.util.List;

/** Opens the user's browser. */
final class Browser {
    private Browser() {}

    /** Does nothing where there is no desktop; the link is printed anyway. */
    static void open(String link) {
        String system = System.getProperty("os.name");
        boolean isMac = system.startsWith("Mac");
        boolean isWindows = system.startsWith("Windows");
        if (!isMac && !isWindows && System.getenv("DISPLAY") == null && System.getenv("WAYLAND_DISPLAY") == null) {
            return;
        }
        List<String> command = isWindows
                ? List.of("rundll32", "url.dll,FileProtocolHandler", link)
                : List.of(isMac ? "open" : "xdg-open", link);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            System.err.println("No browser could be opened. Open the link above yourself.");
        }
    }
}
