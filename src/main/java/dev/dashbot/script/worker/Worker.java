package dev.dashbot.script.worker;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.time.Duration;

/** The worker's main class. It serves frames on standard input and output until the server goes away. */
public final class Worker {
    /** A script's whole time, with its timers and the requests that it sends. */
    public static final Duration TIME_LIMIT = Duration.ofSeconds(5);

    /** How the process ends when it has no memory left to say so. */
    public static final int EXIT_OUT_OF_MEMORY = 3;

    /** Loads the engine's classes, so that the first script's time is its own. */
    private static final String WARM_UP = "pm.expect(JSON.parse('[1]')).to.eql([1])";

    /** Loads more of them, where they are being archived. */
    private static final String TRAINING =
            "ad.expect(JSON.parse('[1]')).to.eql([1]); /a/.test(`${new Date(0)}`); await 1;" + WARM_UP;

    private Worker() {}

    /** Any argument says that its classes are being archived. */
    @SuppressWarnings("SystemOut") // Standard output is the channel, and nothing else may write to it.
    public static void main(String[] arguments) throws IOException {
        Channel channel = new Channel(System.in, new FileOutputStream(FileDescriptor.out));
        System.setOut(System.err);
        // Without a place for this optional library, GraalJS unpacks it into the home folder.
        System.setProperty("truffle.attach.library", "");
        System.setProperty("polyglotimpl.AttachLibraryFailureAction", "ignore");
        Interpreter interpreter = new Interpreter(channel);
        Ending warmUp = interpreter.run(arguments.length == 0 ? WARM_UP : TRAINING, "{}", Duration.ofMinutes(1), true);
        warmUp.write(channel);
        try {
            while (true) {
                Channel.Frame job = channel.read();
                Ending ending = job.name().equals("check")
                        ? interpreter.check(job.text(0))
                        : interpreter.run(
                                job.text(0), job.text(1), TIME_LIMIT, job.name().equals("run-in-series"));
                ending.write(channel);
                Heap.tidy();
            }
        } catch (EOFException serverEnded) {
            Runtime.getRuntime().halt(0);
        } catch (OutOfMemoryError e) {
            Runtime.getRuntime().halt(EXIT_OUT_OF_MEMORY);
        }
    }
}
