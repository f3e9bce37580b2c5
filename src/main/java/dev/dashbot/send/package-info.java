/** Sends requests: variables, auth, transport, redirects and decoding, read top to bottom in {@link Sender}. */
@NullMarked
package dev.dashbot.send;

import org.jspecify.annotations.NullMarked;
