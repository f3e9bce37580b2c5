package dev.dashbot.imports.collection;

import dev.dashbot.workspace.Body;
import dev.dashbot.workspace.Part;

/** Bodies and parts that name a file on their author's disk, which an import never reads. */
public final class FileBodies {
    /** How the warning about them begins. */
    public static final String MISSING = "An export holds no files. Choose them again in the Body tab of these";

    private FileBodies() {}

    public static Body body(String path, ItemContext context) {
        context.note(MISSING);
        return new Body.File(fileName(path), null);
    }

    /** A part for which no file was ever chosen is switched off, so that the request can be sent as it is. */
    public static Part part(String name, String path, String contentType, boolean enabled, ItemContext context) {
        String fileName = fileName(path);
        if (enabled) {
            context.note(MISSING);
        }
        return new Part(
                name, "", enabled && !fileName.isEmpty(), contentType, fileName.isEmpty() ? "file" : fileName, null);
    }

    public static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
