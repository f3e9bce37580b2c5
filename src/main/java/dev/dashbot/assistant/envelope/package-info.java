/** Reads a model's reply as {@code {explanation, actions}}: while it streams, and strictly once it is whole. */
@NullMarked
package dev.dashbot.assistant.envelope;

import org.jspecify.annotations.NullMarked;
