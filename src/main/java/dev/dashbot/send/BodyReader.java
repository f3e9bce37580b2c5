package dev.dashbot.send;

import java.io.InputStream;

/** Reads the body of the response with the given head, and leaves its stream open. */
interface BodyReader {
    BoundedRead read(Incoming head, InputStream body);
}
