package dev.dashbot.send;

import dev.dashbot.http.Outgoing;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Variables;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the sender makes of a request, for those who describe a send instead of making it. No I/O. */
public final class Rehearsal {
    private Rehearsal() {}

    /**
     * The request as it would go, short of auth and of the headers that Dashbot adds as a client. Its variables are
     * filled in already. Faults of the request are {@link Problem}s.
     */
    public static Outgoing of(Request request, Function<String, Optional<Attachment>> attachments) {
        return new Preparer(new Filler(Variables.of(List.of())), attachments, new Trace()).asWritten(request);
    }

    /** The media type of a part that holds this file and names none. */
    public static String fileType(String fileName) {
        return BodyEncoder.fileType(fileName);
    }
}
